import { parseBigInt } from "../../runtime/bigint.js";
import { readNumber } from "../../runtime/number.js";
import type { Literal } from "../compiler/compiler.js";
import type { Choice } from "../describe/description.js";
import { defineParser, isRegional, type Context } from "./context.js";
import { emitSlots } from "./slots.js";
import { literal, pascalCase } from "./source.js";
import { emitWords, type Word } from "./words.js";

type Table = Map<Literal, Literal>;

/** The tables that an input is looked up in, in this order. The first hit wins. */
interface Tables {
  texts: Table;
  numbers: Table;
  bigints: Table;
  names: Table;
  /** Texts and names in lower case, less those that more than one value shares. */
  folded: Table;
  booleans: Table;
}

export function emitChoice(context: Context, type: Choice): string {
  const tables = tablesOf(type);
  const isLocal = isRegional(context, type);
  const parameters = isLocal ? "input, options" : "input";
  // A word with a digit may be a number in the locale, or may not be one there.
  const words = commonWords(type, tables).filter(({ text }) => !isLocal || !/\p{Nd}/u.test(text));
  const slots = emitSlots(words);
  const define = (hint: string, body: string): string =>
    `${context.scope.define(`${hint}${pascalCase(type.name)}`, parameters, body)}(${parameters})`;
  const general = define("match", emitGeneral(context, tables, isLocal));
  if (!slots) return defineParser(context, type, `${emitWords(words)}\nreturn ${general} ?? fallback;`);
  const inOtherCase = words.filter((word) => word.inAnyCase && /[a-z]/i.test(word.text));
  const rest = inOtherCase.length > 0 ? define("scan", `${emitWords(inOtherCase)}\nreturn ${general};`) : general;
  return defineParser(context, type, `${slots}\nreturn ${rest} ?? fallback;`);
}

function tablesOf({ options }: Choice): Tables {
  const valuesOf = (type: string): Table =>
    new Map(options.flatMap(({ value }) => (typeof value === type ? [[value, value]] : [])));
  const named = options.flatMap(({ value, names }) => names.map((name): [Literal, Literal] => [name, value]));
  const texts = valuesOf("string");
  const spellings = [...texts, ...named].map(([text, value]): [Literal, Literal] => [
    String(text).toLowerCase(),
    value,
  ]);
  return {
    texts,
    numbers: valuesOf("number"),
    bigints: valuesOf("bigint"),
    names: unambiguous(named),
    folded: unambiguous(spellings),
    booleans: valuesOf("boolean"),
  };
}

function unambiguous(entries: [Literal, Literal][]): Table {
  const table = new Map(entries);
  for (const [key] of entries.filter(([key, value]) => table.get(key) !== value)) table.delete(key);
  return table;
}

function emitGeneral({ scope }: Context, tables: Tables, isLocal: boolean): string {
  const { texts, numbers, bigints, names, folded, booleans } = tables;
  // Blank text is missing unless it is exactly a member, so it must not reach a table after trimming.
  const trimmed = (table: Table): Table =>
    new Map([...table].filter(([key]) => key !== "" && key === String(key).trim()));
  const untrimmable = [...texts].filter(([text]) => !trimmed(new Map([[text, text]])).has(text));
  // An input that already is a member is returned, even where its text spells another member.
  const kinds = [texts, numbers, bigints, names, booleans].filter((table) => table.size > 0).length;
  const passed = kinds > 1 ? [...numbers, ...bigints, ...booleans] : [];
  const readsText = texts.size + names.size > 0;
  const numeral = isLocal ? `${scope.helper("$plainNumeral")}(input, options)` : "input";
  return [
    emitSwitch(new Map([...untrimmable, ...passed]), () => "input"),
    readsText ? `const text = ${scope.helper("$trimmed")}(input);` : "",
    emitSwitch(trimmed(texts), () => "text"),
    emitSwitch(numbers, () => `${scope.helper("$number")}(${numeral})`),
    emitSwitch(bigints, () => `${scope.helper("$bigint")}(${numeral})`),
    emitSwitch(trimmed(names), () => "text"),
    emitSwitch(trimmed(folded), () => "text.toLowerCase()"),
    emitSwitch(booleans, () => `${scope.helper("$boolean")}(input)`),
    "return undefined;",
  ].join("\n");
}

function emitSwitch(table: Table, subject: () => string): string {
  const cases = [...table].map(([key, value]) => `case ${literal(key)}: return ${literal(value)};`);
  return cases.length > 0 ? `switch (${subject()}) {\n${cases.join("\n")}\n}` : "";
}

/** Each member as it is declared, where the general code would give that member too. */
function commonWords({ options }: Choice, tables: Tables): Word[] {
  const { texts, numbers, bigints, names, folded } = tables;
  const words = new Map<string, Word>();
  for (const { value, names: ownNames } of options) {
    for (const text of [String(value), ...ownNames]) {
      if (typeof value === "boolean" || (text !== value && (text === "" || text !== text.trim()))) continue;
      const numeric = numbers.get(readNumber(text) ?? "") ?? bigints.get(parseBigInt(text) ?? "");
      if ((texts.get(text) ?? numeric ?? names.get(text)) !== value) continue;
      const inAnyCase = text === text.trim() && numeric === undefined && folded.get(text.toLowerCase()) === value;
      const key = inAnyCase && /^[\x20-\x7e]*$/.test(text) ? `any ${text.toLowerCase()}` : `exact ${text}`;
      if (!words.has(key)) words.set(key, { text, value, inAnyCase: key.startsWith("any") });
    }
  }
  return [...words.values()];
}
