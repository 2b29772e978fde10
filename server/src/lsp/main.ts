// The server on Node. The transport comes from the arguments: `--node-ipc` from the client, `--stdio` from the command.
import { createConnection } from "vscode-languageserver/node";
import { loadAllFormats } from "../formats/registry";
import { nodeFiles } from "../node/files";
import { serve } from "./server";

// While the client is still starting, and not when it waits for its first colours.
void loadAllFormats();
serve(createConnection(), nodeFiles);
