/** A hosts file in the shape of a large block list, the same on every run. */
export function blockList(lineCount = 50_000) {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  const label = () => String.fromCharCode(...Array.from({ length: 3 + below(9) }, () => 0x61 + below(26)));
  const labels = (count) => Array.from({ length: count }, label);
  const line = () =>
    below(50) === 0
      ? `# ${labels(4).join(" ")}\n`
      : `0.0.0.0 ${labels(1 + below(3)).join(".")}.${["com", "net", "org"][below(3)]}\n`;
  return new TextEncoder().encode(Array.from({ length: lineCount }, line).join(""));
}
