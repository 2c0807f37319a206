/** The text of a file in UTF-8, UTF-16 or Windows-1252, less its byte-order mark. */
export function decode(bytes: Uint8Array): string {
  // Without a mark, UTF-16 shows in the zero half of an ASCII character.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node decode this as Latin-1, and lose the euro sign.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
