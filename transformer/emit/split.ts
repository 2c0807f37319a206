// How a list or tuple finds the elements of its input.
import { presentOf, type Description, type Sequence } from "../describe/description.js";
import type { Context } from "./context.js";
import { hasLocalSeparator } from "./regional.js";
import { literal, pascalCase } from "./source.js";

/** Names a function of the input and the options, which the parser and the shape both use. */
export function emitSplit(context: Context, type: Sequence): string {
  const { scope } = context;
  const read = scope.helper(hasLocalSeparator(context, type) ? "$numericElements" : "$elements");
  const blanks = blanksOf(type);
  const positions = type.leading.length;
  if (blanks === "n" && positions === 0 && !type.isSet) return read;
  const input = type.isSet ? `${scope.helper("$unpackSet")}(input)` : "input";
  const body = `return ${read}(${input}, options, ${literal(blanks)}, ${positions});`;
  return scope.define(`split${pascalCase(type.name)}`, "input, options", body);
}

/** For each length, whether a blank last piece is an element. `readElements` explains the letters. */
function blanksOf({ leading, required, rest, trailing }: Sequence): string {
  const shortest = required + trailing.length;
  const letters = Array.from({ length: leading.length + trailing.length + 1 }, (_, index) => {
    const last = trailing.at(-1) ?? leading[index] ?? rest;
    if (!last || index + 1 < shortest) return "n";
    if (last.kind === "nullable" || hasBlankLiteral(last) || (index >= required && index < leading.length)) return "y";
    const hasPlace = trailing.length > 0 || index < leading.length;
    return hasPlace && membersOf(last).some(({ kind }) => kind === "string") ? "t" : "n";
  });
  return letters.join("").replace(/(.)\1+$/, "$1");
}

function hasBlankLiteral(type: Description): boolean {
  return membersOf(type).some((member) => member.kind === "choice" && member.options.some(({ value }) => value === ""));
}

function membersOf(type: Description): Description[] {
  const present = presentOf(type);
  return present.kind === "union" ? present.members : [present];
}
