/** A clean hosts file, with the names `host0.example`, `host1.example` and so on. */
export function blockList(lines) {
  return Array.from({ length: lines }, (_, index) => `0.0.0.0 host${index}.example\n`).join("");
}
