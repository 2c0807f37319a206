const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d+.e-]*)/gi;

/** What JSON text that starts with `opening` holds, or `undefined`. Each number stays the text of its digits. */
export function readJson(text: string, opening: "[" | "{"): object | undefined {
  const trimmed = text.trim();
  if (trimmed[0] !== opening) return undefined;
  try {
    // Quoting would make `01` and `{1:2}` legal, so the text is first checked as it stands.
    JSON.parse(trimmed);
    // It starts with a bracket, and so is an object.
    return JSON.parse(trimmed.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${token}"` : token))) as object;
  } catch {
    return undefined;
  }
}
