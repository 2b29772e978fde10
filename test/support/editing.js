import { TextDocument } from "vscode-languageserver-textdocument";

const CURSOR = "‸";

/** The editing features of one language over the protocol. Each opens a text in which `‸` may mark the cursor. */
export function editing(server, language) {
  function open(marked, { uri } = {}) {
    const document = server.open(marked.replace(CURSOR, ""), { language, uri });
    return { document, position: document.positionAt(Math.max(0, marked.indexOf(CURSOR))) };
  }

  async function ask(method, marked, params, options) {
    const { document, position } = open(marked, options);
    const result = await document.request(method, { position, ...params });
    const model = TextDocument.create(document.uri, language, 1, document.text);
    const apply = (edits) => TextDocument.applyEdits(model, Array.isArray(edits) ? edits : edits.changes[document.uri]);
    return { result, apply, textOf: (range) => model.getText(range) };
  }

  async function actions(marked, context, options) {
    const { position } = open(marked, options);
    const range = { start: position, end: position };
    const { result, apply } = await ask(
      "codeAction",
      marked,
      { range, context: { diagnostics: [], ...context } },
      options,
    );
    return result.map((action) => ({ ...action, text: action.edit && apply(action.edit) }));
  }

  const locations = (method) => async (marked, options) => {
    const { result, textOf } = await ask(method, marked, { context: { includeDeclaration: true } }, options);
    return result.map(({ range }) => `${range.start.line + 1}:${textOf(range)}`);
  };

  return {
    /** Maps each label to the text after choosing it. */
    async completions(marked, options) {
      const { result, apply } = await ask("completion", marked, {}, options);
      return new Map(result?.items.map(({ label, textEdit }) => [label, apply([textEdit])]));
    },

    /** `name first-last` for each symbol, with lines from 1, members after their block. */
    async outline(text) {
      const { result } = await ask("documentSymbol", text);
      return result.map(({ name, location: { range } }) => `${name} ${range.start.line + 1}-${range.end.line + 1}`);
    },

    async folds(text) {
      return (await ask("foldingRange", text)).result.map(
        ({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`,
      );
    },

    /** `[text, target]` for each link. */
    async links(text, options) {
      const { result, textOf } = await ask("documentLink", text, {}, options);
      return result.map(({ range, target }) => [textOf(range), target]);
    },

    /** `line:text` for each place. */
    definitions: locations("definition"),
    references: locations("references"),

    async renamed(marked, newName) {
      const { result, apply } = await ask("rename", marked, { newName });
      return result && apply(result);
    },

    /** `lines` is `[first, last]`, from 1. */
    async formatted(text, lines) {
      const options = { tabSize: 4, insertSpaces: true };
      const range = lines && { start: { line: lines[0] - 1, character: 0 }, end: { line: lines[1], character: 0 } };
      const { result, apply } = await ask(range ? "rangeFormatting" : "formatting", text, { options, range });
      return apply(result);
    },

    /** The quick fixes at the cursor, each with the `text` that it leaves. */
    quickFixes: (marked, options) => actions(marked, { only: ["quickfix"] }, options),

    async allFixed(text, options) {
      return (await actions(text, { only: ["source.fixAll"] }, options))[0]?.text ?? text;
    },
  };
}
