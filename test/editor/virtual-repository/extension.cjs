const { Disposable, EventEmitter, FileSystemError, FileType, workspace } = require("vscode");

const FILES = new Map([
  ["/site/CODEOWNERS", "* @acme/core\n/guides/ @grace\n/manuals/ @dennis\n"],
  ["/site/guides/install.md", "Install.\n"],
  ["/site/guides/upgrade.md", "Upgrade.\n"],
  ["/site/notes.txt", "Some notes.\n"],
  ["/site/robots.txt", "User-agent: GPTBot\nDisallow: /basket/\nDsiallow: /checkout/\nAllowed: /manuals/\n"],
  // The editor shows neither the mark nor that the line ends differ.
  ["/site/hosts", "\ufeff# Office\r\n# Ground floor\n192.0.2.20 wiki.example\r\n"],
]);

exports.activate = () => {
  const provider = {
    stat,
    readFile,
    readDirectory: ({ path }) => namesIn(path).map((name) => [name, stat({ path: `${path}/${name}` }).type]),
    createDirectory: refuse,
    writeFile: refuse,
    delete: refuse,
    rename: refuse,
    watch: () => Disposable.from(),
    onDidChangeFile: new EventEmitter().event,
  };
  workspace.registerFileSystemProvider("virtual", provider, { isCaseSensitive: true, isReadonly: true });
};

function stat({ path }) {
  if (namesIn(path).length > 0) return { type: FileType.Directory, size: 0, ctime: 0, mtime: 0 };
  return { type: FileType.File, size: readFile({ path }).length, ctime: 0, mtime: 0 };
}

function readFile({ path }) {
  if (!FILES.has(path)) throw FileSystemError.FileNotFound(path);
  return new TextEncoder().encode(FILES.get(path));
}

function refuse(uri) {
  throw FileSystemError.NoPermissions(uri);
}

function namesIn(folder) {
  const inside = [...FILES.keys()].filter((path) => path.startsWith(`${folder}/`));
  return [...new Set(inside.map((path) => path.slice(folder.length + 1).split("/")[0]))];
}
