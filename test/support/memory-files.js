/** The in-memory twin of the file system: `contents` maps absolute paths to text or bytes. */
export function memoryFiles(contents = {}) {
  const files = new Map(
    Object.entries(contents).map(([path, content]) => [path, new Uint8Array(Buffer.from(content))]),
  );
  const isFolder = (path) => [...files.keys()].some((file) => file.startsWith(`${path}/`));
  return {
    read: async (path) => files.get(path),
    async stat(path) {
      if (files.has(path)) return { kind: "file", size: files.get(path).length, modified: 0 };
      return isFolder(path) ? { kind: "folder", size: 0, modified: 0 } : undefined;
    },
    async list(path) {
      const prefix = path.endsWith("/") ? path : `${path}/`;
      const inside = [...files.keys()].filter((file) => file.startsWith(prefix));
      const names = new Set(inside.map((file) => file.slice(prefix.length).split("/")[0]));
      return [...names].map((name) => ({ name, isFolder: isFolder(prefix + name) }));
    },
    generation: 0,
    realPath: async (path) => (files.has(path) || isFolder(path) ? path : undefined),
    account: { name: "ada", home: "/home/ada" },
  };
}
