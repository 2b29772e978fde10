/** Files are refused past this size, before they are read. */
export const MAX_FILE_SIZE = 64 * 1024 * 1024;
