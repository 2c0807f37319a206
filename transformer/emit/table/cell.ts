// How one cell of a table is read: in place, or else cut out for its parser, or else by the walker.
import { POINT } from "../../../runtime/scalars/ascii.js";
import { presentOf, type Description } from "../../describe/description.js";
import { attempt, isRegional, takesOptions, type Context } from "../context.js";
import { isOverridden } from "../scalars/custom.js";
import { literal, pascalCase } from "../source.js";
import { codesOf, plainWordsOf } from "../structures/cell.js";

const IN = "codes, start, end";

/** Statements that set the variable `value`. `text` and `walked` are expressions for the cell's text and the walker's answer. */
export function emitCell(context: Context, type: Description, value: string, text: string, walked: string): string {
  const present = presentOf(type);
  const options = takesOptions(context, type) ? "options = column.options;\n" : "";
  const general = `(start < end ? ${attempt(context, type, text)} : undefined) ?? ${walked}`;
  const isOwn = !isOverridden(context, type) && !isOverridden(context, present);
  if (isOwn && (present.kind === "number" || present.kind === "integer")) {
    const number = emitNumber(context, present.kind);
    // The type's own parser checks the range of a number that it is given, and refuses `NaN`.
    return present.range
      ? `${options}const ${value} = ${attempt(context, present, number)} ?? ${general};`
      : `${options}let ${value} = ${number};\nif (${value} !== ${value}) ${value} = ${general};`;
  }
  const inPlace = isOwn && (present.kind === "date" ? emitDate(context) : emitWords(context, present));
  return `${options}const ${value} = ${inPlace ? `${inPlace} ?? ` : ""}${general};`;
}

/** Plain digits are the same integer in every locale. */
function emitNumber({ scope, mayHaveLocale }: Context, kind: "number" | "integer"): string {
  if (kind === "integer") return `${scope.helper("$integerIn")}(${IN})`;
  return `${scope.helper("$numberIn")}(${IN}, ${mayHaveLocale ? `${scope.helper("$decimalMarkOf")}(column)` : POINT})`;
}

function emitDate({ scope, mayHaveLocale, mayHaveZone }: Context): string | undefined {
  if (mayHaveLocale) return `${scope.helper("$localDateIn")}(scanner, start, end, column)`;
  // The parser is as quick to read an ISO date in a zone.
  return mayHaveZone ? undefined : `${scope.helper("$isoDateIn")}(scanner, start, end)`;
}

function emitWords(context: Context, type: Description): string | undefined {
  const words = isRegional(context, type) ? [] : plainWordsOf(type).filter(([text]) => text !== "");
  if (words.length === 0) return undefined;
  const cases = [...new Set(words.map(([text]) => text.length))].map((length) => {
    const tests = words
      .filter(([text]) => text.length === length)
      .map(([text, value]) => {
        const letters = codesOf(text).map((code, index) => `codes[start${index ? ` + ${index}` : ""}] === ${code}`);
        return `if (${letters.join(" && ")}) return ${literal(value)};`;
      });
    return `case ${length}: {\n${tests.join("\n")}\nbreak;\n}`;
  });
  const body = `switch (end - start) {\n${cases.join("\n")}\n}\nreturn undefined;`;
  return `${context.scope.define(`read${pascalCase(type.name)}In`, IN, body)}(${IN})`;
}
