// How one element of a list or tuple is read where it stands in the text.
import { isCellCharacter } from "../../../runtime/read/cells.js";
import type { Literal } from "../../compiler/compiler.js";
import { isScalar, presentOf, type Choice, type Description } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";
import { attempt, type Context } from "../context.js";
import { isOverridden } from "../scalars/custom.js";
import { literal, pascalCase } from "../source.js";

type Word = [text: string, value: Literal];

/** The arguments of every reader of a cell. */
export const AT = "input, start, end, separator, cursor";
/** Past this many characters in all, comparing words in place takes too much code, and the cell is cut out. */
const MAX_CHARACTERS = 120;
const BOOLEANS: Word[] = [
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
];

/** Whether a type's parser refuses blank text, runs no code of the user's, and counts toward no limit of growth. */
export function isCell(context: Context, element: Description): boolean {
  const type = presentOf(element);
  if (element.default !== undefined || isOverridden(context, type) || isOverridden(context, element)) return false;
  if (type.kind === "choice") return type.options.every(({ value }) => String(value).trim() !== "");
  return isScalar(type) && SCALARS[type.kind].weight === undefined && type.kind !== "file" && type.kind !== "blob";
}

/** An expression that reads the cell and moves the cursor, and the test of its result, `value`, for a refusal. */
export function emitCell(context: Context, type: Description, value: string): { read: string; isRefused: string } {
  const { scope } = context;
  const isRefused = `${value} === undefined`;
  if (type.kind === "number" || type.kind === "integer") {
    const read = `${scope.helper(type.kind === "number" ? "$numberCell" : "$integerCell")}(${AT})`;
    // The type's own parser checks the range of a number that it is given, and refuses `NaN`.
    return type.range
      ? { read: attempt(context, type, read), isRefused }
      : { read, isRefused: `${value} !== ${value}` };
  }
  const cutOut = attempt(context, type, `${scope.helper("$textCell")}(${AT})`);
  const inPlace = emitReader(context, type);
  return { read: inPlace ? `${inPlace}(${AT}) ?? ${cutOut}` : cutOut, isRefused };
}

function emitReader(context: Context, type: Description): string | undefined {
  if (type.kind === "date") return context.scope.helper("$isoDateCell");
  const words = plainWordsOf(type);
  if (words.length === 0) return undefined;
  const cases = [...new Set(words.map(([text]) => text.charCodeAt(0)))].map((first) => {
    const tests = words.filter(([text]) => text.charCodeAt(0) === first).map((word) => emitWord(context, word));
    return `case ${first}: {\n${tests.join("\n")}\nbreak;\n}`;
  });
  const body = `switch (input.charCodeAt(start)) {\n${cases.join("\n")}\n}\nreturn undefined;`;
  return context.scope.define(`read${pascalCase(type.name)}At`, AT, body);
}

/** The texts of a type that are worth comparing in place, with their values. */
export function plainWordsOf(type: Description): Word[] {
  const words = type.kind === "boolean" ? BOOLEANS : type.kind === "choice" ? wordsOf(type) : [];
  const size = words.reduce((sum, [text]) => sum + text.length, 0);
  return size === 0 || size > MAX_CHARACTERS ? [] : words;
}

function emitWord({ scope }: Context, [text, value]: Word): string {
  const stops = `${scope.helper("$cellStopsAt")}(input, start + ${text.length}, end, separator, cursor)`;
  const letters = codesOf(text).map((code, index) => `input.charCodeAt(start + ${index}) === ${code}`);
  return `if (${[stops, ...letters.slice(1)].join(" && ")}) return ${literal(value)};`;
}

/**
 * A choice looks text up among its strings, then its numbers, then its names. A name that starts with a letter is no
 * number, so the first entry for a text is the choice's own answer, unless two members share the name.
 */
function wordsOf({ options }: Choice): Word[] {
  const valuesOf = (type: string): Word[] =>
    options.filter(({ value }) => typeof value === type).map(({ value }) => [String(value), value]);
  const names = options.flatMap(({ value, names }) => names.map((name): Word => [name, value]));
  const isOwnName = ([name]: Word): boolean =>
    /^[a-z]/i.test(name) && names.filter(([other]) => other === name).length === 1;
  // A larger type would pass the limit in any case.
  if (options.length > MAX_CHARACTERS) return [];
  const numbers = valuesOf("number").filter(([, value]) => Number.isFinite(value));
  return [...valuesOf("string"), ...numbers, ...names.filter(isOwnName)].filter(
    ([text], index, words) =>
      text === text.trim() &&
      codesOf(text).every(isCellCharacter) &&
      words.findIndex(([one]) => one === text) === index,
  );
}

export function codesOf(text: string): number[] {
  return text.split("").map((character) => character.charCodeAt(0));
}
