/** What a file is to hold. Text that comes in pieces is written piece by piece, and never held whole. */
export type Content = string | Uint8Array | Iterable<string>;

export function piecesOf(content: Content): Iterable<string | Uint8Array> {
  return typeof content === "string" || content instanceof Uint8Array ? [content] : content;
}
