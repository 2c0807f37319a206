import { readNumber } from "./number.js";

/** What stands in the `${}` of a template-literal type. */
export type Placeholder = "string" | "number" | "bigint" | "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize";

/**
 * Whether TypeScript would take `text` for the type whose fixed `texts` stand around `placeholders`. As in the checker,
 * a placeholder ends where the next fixed text first occurs, or after one character if another placeholder follows at
 * once. No other split is tried, so time is linear.
 */
export function matchesTemplate(text: string, texts: readonly string[], placeholders: readonly Placeholder[]): boolean {
  const first = texts[0] ?? "";
  const last = texts[placeholders.length] ?? "";
  if (text.length < first.length + last.length || !text.startsWith(first) || !text.endsWith(last)) return false;
  const body = text.slice(0, text.length - last.length);
  let start = first.length;
  return placeholders.every((placeholder, index) => {
    if (index === placeholders.length - 1) return fills(body.slice(start), placeholder);
    const next = texts[index + 1] ?? "";
    const end = next ? body.indexOf(next, start) : start + 1;
    if (end < 0 || end > body.length) return false;
    const piece = body.slice(start, end);
    start = end + next.length;
    return fills(piece, placeholder);
  });
}

/** A numeral must be one both to TypeScript, which takes `0x1` and `" 1"`, and to us, who take a bigint's `+1`. */
function fills(piece: string, placeholder: Placeholder): boolean {
  const initial = piece.charAt(0);
  switch (placeholder) {
    case "string":
      return true;
    case "number":
      return /^[\d+.e-]+$/i.test(piece) && readNumber(piece) !== undefined;
    case "bigint":
      return /^-?(?:0|[1-9]\d*)$/.test(piece);
    case "Uppercase":
      return piece === piece.toUpperCase();
    case "Lowercase":
      return piece === piece.toLowerCase();
    case "Capitalize":
      return initial === initial.toUpperCase();
    case "Uncapitalize":
      return initial === initial.toLowerCase();
  }
}
