// Raw parses with their suggestions. The rule's tests compare the text, and the end-to-end test compiles it.
const TO = 'import { to } from "inline-parse";\n';
const TO_INT = 'import { to, type Int } from "inline-parse";\n';
const THROW = 'import { toOrThrow } from "inline-parse";\n';
const THROW_INT = 'import { toOrThrow, type Int } from "inline-parse";\n';
const TRY = 'import { tryTo } from "inline-parse";\n';

export const DECLARED = "declare const s: string, u: string | undefined, list: string[], n: number, f: () => number;\n";

/** The code, its message, and for each suggestion the import that it adds and what the code becomes. */
// prettier-ignore
export const WITH_OR_WITHOUT_TYPES = [
  ["parseInt(s, 10) || 3;", "parseInt", TO_INT, "to<Int>(s, 3);"],
  ["Number.parseInt(s);", "parseInt", TO_INT, "to<Int>(s, NaN);", THROW_INT, "toOrThrow<Int>(s);"],
  ["globalThis.parseFloat(s) ?? -1;", "parseFloat", TO, "to<number>(s, -1);"],
  ["window?.Number?.(s) || n;", "number", TO, "to<number>(s, n);"],
  ["new Number(s);", "number", TO, "to<number>(s, NaN);", THROW, "toOrThrow<number>(s);"],
  ['parseInt(u || "3000", 10);', "parseInt", TO_INT, "to<Int>(u, 3000);"],
  ['parseInt(u ?? "");', "parseInt", TO_INT, "to<Int>(u, NaN);", THROW_INT, "toOrThrow<Int>(u);"],
  ["Number(u ?? 0.5) * 2;", "number", TO, "to<number>(u, 0.5) * 2;"],
  ["u ? Number(u) : 7;", "number", TO, "to<number>(u, 7);"],
  ["u ? Number(u) : undefined;", "number", TRY, "tryTo<number>(u);"],
  ["Number(s) || null;", "number", TRY, "tryTo<number>(s) ?? null;"],
  ["Number(s) || f();", "number", TRY, "tryTo<number>(s) ?? f();"],
  ["f(), [Number(s) || f() || 1];", "number", TRY, "f(), [(tryTo<number>(s) ?? f()) || 1];"],
  ["Number(s) || (n && f());", "number", TRY, "tryTo<number>(s) ?? (n && f());"],
  ["Number((f(), s));", "number", TO, "to<number>((f(), s), NaN);", THROW, "toOrThrow<number>((f(), s));"],
  ["parseInt(/* a */ s, 10 /* b */) || // c\n3;", "parseInt", TO_INT, "to<Int>(/* a */ s, 3 /* b */ // c\n);"],
  ["list.map(Number);", "number", TO, "list.map((text) => to<number>(text, NaN));", THROW, "list.map((text) => toOrThrow<number>(text));"],
  ["list.map(parseInt);", "parseIntCallback", TO_INT, "list.map((text) => to<Int>(text, NaN));", THROW_INT, "list.map((text) => toOrThrow<Int>(text));"],
  ["Array.from(list, Number);", "number", TO, "Array.from(list, (text) => to<number>(text, NaN));", THROW, "Array.from(list, (text) => toOrThrow<number>(text));"],
  ["const p = parseFloat; p(s);", "parseFloat", TO, "const p = parseFloat; to<number>(s, NaN);", THROW, "const p = parseFloat; toOrThrow<number>(s);"],
  ["const { parseFloat: p } = Number; list.map(p);", "parseFloat", TO, "const { parseFloat: p } = Number; list.map((text) => to<number>(text, NaN));", THROW, "const { parseFloat: p } = Number; list.map((text) => toOrThrow<number>(text));"],
  ["(to: string, Int: 1) => parseInt(to);", "parseInt", 'import { to as inlineTo, type Int as InlineInt } from "inline-parse";\n', "(to: string, Int: 1) => inlineTo<InlineInt>(to, NaN);", 'import { toOrThrow, type Int as InlineInt } from "inline-parse";\n', "(to: string, Int: 1) => toOrThrow<InlineInt>(to);"],
  ["Date.parse(s);", "date", TRY, "tryTo<Date>(s)?.getTime() ?? NaN;", THROW, "toOrThrow<Date>(s).getTime();"],
  ["new Date(s);", "date", TO, "to<Date>(s, new Date(NaN));", THROW, "toOrThrow<Date>(s);"],
];

// prettier-ignore
export const ONLY_WITH_TYPES = [
  ["() => { return+s; };", "unaryPlus", TO, "() => { return to<number>(s, NaN); };", THROW, "() => { return toOrThrow<number>(s); };"],
  ["+s || 1;", "unaryPlus", TO, "to<number>(s, 1);"],
  ["BigInt(s);", "bigInt", 'import { toOrThrow } from "inline-parse";\n', "toOrThrow<bigint>(s);"],
  ["BigInt(s) || 1n;", "bigInt", TO, "to<bigint>(s, 1n);"],
  ["Boolean(u);", "boolean", "", "!!u;", TO, "to<boolean>(u, false);"],
  ["<T extends string>(t: T) => Number(t);", "number", TO, "<T extends string>(t: T) => to<number>(t, NaN);", THROW, "<T extends string>(t: T) => toOrThrow<number>(t);"],
  ["(on: (parse: (text: string) => number) => void) => on(Number);", "number", TO, "(on: (parse: (text: string) => number) => void) => on((text) => to<number>(text, NaN));", THROW, "(on: (parse: (text: string) => number) => void) => on((text) => toOrThrow<number>(text));"],
];
