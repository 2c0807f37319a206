import { parseBigInt } from "../../../runtime/scalars/bigint.js";
import { tablesOf, type Table, type Tables } from "../../../runtime/scalars/choice.js";
import { readNumber } from "../../../runtime/scalars/number.js";
import type { Choice } from "../../describe/description.js";
import { defineParser, isRegional, type Context } from "../context.js";
import { emitSlots } from "./slots.js";
import { literal, pascalCase } from "../source.js";
import { emitWords, type Word } from "./words.js";

/** Up to here, comparisons in the code beat a hash table, which must first hash the whole input. */
const MAX_COMPARED_MEMBERS = 32;

/** A table, and the expression that is looked up in it. */
type Step = [table: keyof Tables, subject: string];

export function emitChoice(context: Context, type: Choice): string {
  const tables = tablesOf(type.options.map(({ value, names }) => [value, ...names]));
  const isLocal = isRegional(context, type);
  const parameters = isLocal ? "input, options" : "input";
  const define = (hint: string, body: string): string =>
    `${context.scope.define(`${hint}${pascalCase(type.name)}`, parameters, body)}(${parameters})`;
  if (type.options.length > MAX_COMPARED_MEMBERS) {
    const stored = emitTables(context, type);
    const match = define("match", emitLookups(context, tables, isLocal, stored));
    return defineParser(context, type, `return ${stored}.members.get(input) ?? ${match} ?? fallback;`);
  }
  // A word with a digit may be a number in the locale, or may not be one there.
  const words = commonWords(type, tables).filter(({ text }) => !isLocal || !/\p{Nd}/u.test(text));
  const slots = emitSlots(words);
  const general = define("match", emitGeneral(context, tables, isLocal));
  if (!slots) return defineParser(context, type, `${emitWords(words)}\nreturn ${general} ?? fallback;`);
  const inOtherCase = words.filter((word) => word.inAnyCase && /[a-z]/i.test(word.text));
  const rest = inOtherCase.length > 0 ? define("scan", `${emitWords(inOtherCase)}\nreturn ${general};`) : general;
  return defineParser(context, type, `${slots}\nreturn ${rest} ?? fallback;`);
}

/** An expression that tells whether `value` is a member. */
export function emitMemberTest(context: Context, type: Choice): string {
  if (type.options.length > MAX_COMPARED_MEMBERS) return `${emitTables(context, type)}.members.has(value)`;
  return `[${type.options.map(({ value }) => literal(value)).join(", ")}].includes(value)`;
}

/** An expression for the tables of a large union. The output holds each word once. */
function emitTables({ scope }: Context, { name, options }: Choice): string {
  const members = options.map(({ value, names }) =>
    names.length > 0 ? `[${[value, ...names].map(literal).join(", ")}]` : literal(value),
  );
  const list = scope.define(`membersOf${pascalCase(name)}`, "", `return [${members.join(", ")}];`);
  return `${scope.helper("$choiceTables")}(${list})`;
}

/** How an input that is not itself a member is read, in a union of any size. */
function stepsOf({ scope }: Context, tables: Tables, isLocal: boolean): Step[] {
  const numeral = (): string => (isLocal ? `${scope.helper("$plainNumeral")}(input, options)` : "input");
  const subjects: [keyof Tables, () => string][] = [
    ["texts", () => "text"],
    ["numbers", () => `${scope.helper("$number")}(${numeral()})`],
    ["bigints", () => `${scope.helper("$bigint")}(${numeral()})`],
    ["names", () => "text"],
    ["folded", () => "text.toLowerCase()"],
    ["booleans", () => `${scope.helper("$boolean")}(input)`],
  ];
  return subjects.filter(([table]) => tables[table].size > 0).map(([table, subject]) => [table, subject()]);
}

function emitText({ scope }: Context, { texts, names, folded }: Tables): string {
  return texts.size + names.size + folded.size > 0 ? `const text = ${scope.helper("$trimmed")}(input);` : "";
}

function emitLookups(context: Context, tables: Tables, isLocal: boolean, stored: string): string {
  const lookups = stepsOf(context, tables, isLocal).map(([table, subject]) => `tables.${table}.get(${subject})`);
  return `const tables = ${stored};\n${emitText(context, tables)}\nreturn ${lookups.join(" ?? ") || "undefined"};`;
}

function emitGeneral(context: Context, tables: Tables, isLocal: boolean): string {
  const { members, texts, numbers, bigints, names, booleans } = tables;
  const untrimmable = [...members].filter(([value]) => typeof value === "string" && !texts.has(value));
  // An input that already is a member is returned, even where its text spells another member.
  const kinds = [texts, numbers, bigints, names, booleans].filter((table) => table.size > 0).length;
  const passed = kinds > 1 ? [...numbers, ...bigints, ...booleans] : [];
  return [
    emitSwitch(new Map([...untrimmable, ...passed]), "input"),
    emitText(context, tables),
    ...stepsOf(context, tables, isLocal).map(([table, subject]) => emitSwitch(tables[table], subject)),
    "return undefined;",
  ].join("\n");
}

function emitSwitch(table: Table, subject: string): string {
  const cases = [...table].map(([key, value]) => `case ${literal(key)}: return ${literal(value)};`);
  return cases.length > 0 ? `switch (${subject}) {\n${cases.join("\n")}\n}` : "";
}

/** Each member as it is declared, where the general code would give that member too. */
function commonWords({ options }: Choice, tables: Tables): Word[] {
  const { members, numbers, bigints, names, folded } = tables;
  const words = new Map<string, Word>();
  for (const { value, names: ownNames } of options) {
    for (const text of [String(value), ...ownNames]) {
      if (typeof value === "boolean" || (text !== value && (text === "" || text !== text.trim()))) continue;
      const numeric = numbers.get(readNumber(text) ?? "") ?? bigints.get(parseBigInt(text) ?? "");
      if ((members.get(text) ?? numeric ?? names.get(text)) !== value) continue;
      const inAnyCase = text === text.trim() && numeric === undefined && folded.get(text.toLowerCase()) === value;
      const key = inAnyCase && /^[\x20-\x7e]*$/.test(text) ? `any ${text.toLowerCase()}` : `exact ${text}`;
      if (!words.has(key)) words.set(key, { text, value, inAnyCase: key.startsWith("any") });
    }
  }
  return [...words.values()];
}
