import type { Options } from "../options.js";
import { SetupError } from "../setup-error.js";
import { textOf } from "../scalars/text.js";

export const MAX_LIST_LENGTH = 1_000_000;

/** The unparsed elements of a list or tuple, in a new array. `undefined` means that the input holds none, or too many. */
export function readItems(input: unknown, options?: Options): unknown[] | undefined {
  if (typeof input === "string") return splitText(input, options?.separator);
  if (typeof input !== "object") return textOf(input) ? [input] : undefined;
  try {
    if (!Array.isArray(input)) return undefined;
    const { length } = input;
    if (length > MAX_LIST_LENGTH) return undefined;
    // By index, since the array's own methods and its iterator may have been replaced.
    const items: unknown[] = [];
    for (let index = 0; index < length; index++) items.push(input[index]);
    return items;
  } catch {
    return undefined;
  }
}

function splitText(text: string, separator: string | null = ","): string[] | undefined {
  if (separator === "") throw new SetupError("inline-parse: the separator is empty. Pass null to keep text whole.");
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  if (separator === null) return [trimmed];
  // A tab that leads the text ends an empty piece, so only runs of white space are split after trimming.
  const pieces =
    separator === " " ? trimmed.split(/\s+/, MAX_LIST_LENGTH + 1) : text.split(separator, MAX_LIST_LENGTH + 1);
  return pieces.length > MAX_LIST_LENGTH ? undefined : pieces.map((piece) => piece.trim());
}
