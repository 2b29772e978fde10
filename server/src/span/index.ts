// The package's public library.
export { usesSimd } from "./pass";
export { SpanReader } from "./reader";
export { type ByteMemory, type Bytes, ReadOnlySpan, Span } from "./span";
export { tokenize, type TokenTable } from "./table";
export { type CommentStart, type ReaderOptions, TokenKind } from "./token";
