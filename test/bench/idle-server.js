// The peer of the server's figures: a stock language server that keeps documents and answers with nothing.
import { createConnection, TextDocuments, TextDocumentSyncKind } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const connection = createConnection();
connection.onInitialize(() => ({ capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental } }));
connection.languages.semanticTokens.onRange(() => ({ data: [] }));
connection.languages.diagnostics.on(() => ({ kind: "full", items: [] }));
new TextDocuments(TextDocument).listen(connection);
connection.listen();
