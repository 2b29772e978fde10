import type { Files } from "../formats/file";

/** What a workspace that is not trusted may read: its own folders, and nothing that a link leads to outside them. */
export function confine(files: Files, folders: readonly string[]): Files {
  const realFolders = Promise.all(folders.map((folder) => files.realPath(folder)));

  async function isInside(path: string): Promise<boolean> {
    const real = await files.realPath(path);
    if (real === undefined) return false;
    return (await realFolders).some(
      (folder) => folder !== undefined && `${real}/`.startsWith(folder.replace(/\/?$/, "/")),
    );
  }

  return {
    read: async (path) => ((await isInside(path)) ? files.read(path) : undefined),
    stat: async (path) => ((await isInside(path)) ? files.stat(path) : undefined),
    list: async (path) => ((await isInside(path)) ? files.list(path) : []),
    realPath: async (path) => ((await isInside(path)) ? files.realPath(path) : undefined),
    get generation() {
      return files.generation;
    },
    account: files.account,
    confined: true,
  };
}
