import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { contributes } from "../../package.json";
import { type ClientOptions, TRUST_GRANTED } from "../../server/src/lsp/extensions";
import { followAssociations } from "./associations";
import { DocumentStates } from "./document-states";
import { registerExplain } from "./explain";
import { coloursInViewOnly } from "./large-files";
import { registerOffsets } from "./offsets";
import { registerResave } from "./resave";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const run = { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ["--nolazy", "--inspect=6009"] } };
  const states = new DocumentStates(() => client);

  client = new LanguageClient(
    "spanline",
    "Spanline",
    { run, debug },
    {
      documentSelector: contributes.languages.map(({ id }) => ({ language: id })),
      initializationOptions: (): ClientOptions => ({ trusted: workspace.isTrusted, resaves: true, associates: true }),
      middleware: { ...states.middleware, ...coloursInViewOnly },
    },
  );
  context.subscriptions.push(
    states.watch(),
    registerExplain(client),
    registerOffsets(client),
    registerResave(),
    workspace.onDidGrantWorkspaceTrust(() => client?.sendNotification(TRUST_GRANTED)),
  );
  await client.start();
  context.subscriptions.push(followAssociations(client));
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
