import { Command, CommanderError, Option } from "commander";
import { description, version } from "../../../package.json";
import { languageIds } from "../formats/registry";
import { parseOpensshVersion } from "../formats/settings";
import { runBundle } from "../node/bundles";
import { check, reporters } from "./check";
import { explain, loadExplainOptions } from "./explain";
import { ExitCode, Failure, raiseExitCode, reportFailure, warn } from "./failure";
import { format } from "./format";
import { tokens } from "./tokens";

const languages = languageIds.join(", ");

const program = new Command("spanline")
  .description(description)
  .version(version)
  .addHelpText("after", "\nExit code: 0 no error found, 1 errors found, 2 could not do the job.")
  .configureOutput({
    outputError: (message) =>
      warn(
        message
          .replace(/^error: /, "")
          .trim()
          .replaceAll("\n", " "),
      ),
  })
  .exitOverride();

program
  .command("check")
  .description("report what the real program will refuse or misread")
  .argument("<paths...>", "files, folders to search for known files, or - for standard input")
  .addOption(languageOption())
  .addOption(formatOption(Object.keys(reporters)))
  .addOption(opensshOption())
  .option("--fix", "apply the safe fixes to the files, then report what is left")
  .option("--max-warnings <count>", "exit with 1 if there are more warnings than this", parseMaxWarnings)
  .action(check);

program
  .command("format")
  .description("line up columns and indent blocks, without changing what a file means")
  .argument("<paths...>", "files, folders to search for known files, or - for standard input and output")
  .addOption(languageOption())
  .addOption(opensshOption())
  .option("--check", "change nothing; list the files that would change, and exit with 1 if there are any")
  .action(format);

program
  .command("tokens")
  .description("list a file's tokens with their roles and byte offsets")
  .argument("<file>", "a file, or - for standard input")
  .addOption(languageOption())
  .addOption(formatOption(["text", "json"]))
  .action(tokens);

const explainCommand = program
  .command("explain")
  .description("say what the real program will do, and which line decides it")
  .argument("<file>", "a file, or - for standard input")
  .argument("[queries...]", "what to ask about, such as URLs, paths or host names")
  .addOption(languageOption())
  .addOption(formatOption(["text", "json"]))
  .addOption(opensshOption())
  .action(explain);

program
  .command("lsp")
  .description("run the language server")
  .requiredOption("--stdio", "speak the protocol on standard input and output")
  .option("--clientProcessId <id>", "exit when this process does")
  .action(() => runBundle("server"));

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportFailure(new Failure(`cannot write the output: ${error.message}`));
});

run().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) reportFailure(error);
  else if (error.exitCode !== 0) raiseExitCode(ExitCode.Failed);
});

async function run(): Promise<void> {
  // The flags of explain come from the formats, which no other command needs all of.
  if (process.argv.includes("explain")) {
    for (const option of await loadExplainOptions()) explainCommand.addOption(option);
  }
  await program.parseAsync();
}

function languageOption(): Option {
  return new Option("--language <id>", `one of: ${languages} (default: by the file's name)`).argParser(parseLanguage);
}

function parseLanguage(id: string): string {
  if (!languageIds.includes(id)) throw new Failure(`unknown language "${id}"; choose one of: ${languages}`);
  return id;
}

function parseMaxWarnings(text: string): number {
  if (!/^\d+$/.test(text)) throw new Failure(`--max-warnings takes a whole number such as 0, not "${text}"`);
  return Number(text);
}

function opensshOption(): Option {
  return new Option("--openssh-version <version>", "the OpenSSH that reads the files (default: the newest)").argParser(
    (text) => {
      const release = parseOpensshVersion(text);
      if (!release) throw new Failure(`"${text}" is no OpenSSH version; write one such as 9.2`);
      return release;
    },
  );
}

function formatOption(choices: readonly string[]): Option {
  return new Option("--format <format>", "the form of the output").choices(choices).default("text");
}
