// Raw parses with their suggestions. The rule's tests compare the text, and the end-to-end test compiles it.
const TO = 'import { to } from "inline-parse";\n';
const TO_INT = 'import { to, type Int } from "inline-parse";\n';
const TRY = 'import { tryTo } from "inline-parse";\n';

export const DECLARED = "declare const s: string, u: string | undefined, list: string[], n: number, f: () => number;\n";

/** The code, its message, the import that the first suggestion adds, and what the code becomes. */
// prettier-ignore
export const WITH_OR_WITHOUT_TYPES = [
  ["parseInt(s, 10) || 3;", "parseInt", TO_INT, "to<Int>(s, 3);"],
  ["Number.parseInt(s);", "parseInt", TO_INT, "to<Int>(s, NaN);"],
  ["globalThis.parseFloat(s) ?? -1;", "parseFloat", TO, "to<number>(s, -1);"],
  ["window?.Number?.(s) || n;", "number", TO, "to<number>(s, n);"],
  ["new Number(s);", "number", TO, "to<number>(s, NaN);"],
  ['parseInt(u || "3000", 10);', "parseInt", TO_INT, "to<Int>(u, 3000);"],
  ['parseInt(u ?? "");', "parseInt", TO_INT, "to<Int>(u, NaN);"],
  ["Number(u ?? 0.5) * 2;", "number", TO, "to<number>(u, 0.5) * 2;"],
  ["u ? Number(u) : 7;", "number", TO, "to<number>(u, 7);"],
  ["u ? Number(u) : undefined;", "number", TRY, "tryTo<number>(u);"],
  ["Number(s) || null;", "number", TRY, "tryTo<number>(s) ?? null;"],
  ["Number(s) || f();", "number", TRY, "tryTo<number>(s) ?? f();"],
  ["f(), [Number(s) || f() || 1];", "number", TRY, "f(), [(tryTo<number>(s) ?? f()) || 1];"],
  ["Number(s) || (n && f());", "number", TRY, "tryTo<number>(s) ?? (n && f());"],
  ["Number((f(), s));", "number", TO, "to<number>((f(), s), NaN);"],
  ["parseInt(/* a */ s, 10 /* b */) || // c\n3;", "parseInt", TO_INT, "to<Int>(/* a */ s, 3 /* b */ // c\n);"],
  ["list.map(Number);", "number", TO, "list.map((text) => to<number>(text, NaN));"],
  ["list.map(parseInt);", "parseIntCallback", TO_INT, "list.map((text) => to<Int>(text, NaN));"],
  ["Array.from(list, Number);", "number", TO, "Array.from(list, (text) => to<number>(text, NaN));"],
  ["const p = parseFloat; p(s);", "parseFloat", TO, "const p = parseFloat; to<number>(s, NaN);"],
  ["const { parseFloat: p } = Number; list.map(p);", "parseFloat", TO, "const { parseFloat: p } = Number; list.map((text) => to<number>(text, NaN));"],
  ["(to: string, Int: 1) => parseInt(to);", "parseInt", 'import { to as inlineTo, type Int as InlineInt } from "inline-parse";\n', "(to: string, Int: 1) => inlineTo<InlineInt>(to, NaN);"],
  ["Date.parse(s);", "date", TRY, "tryTo<Date>(s)?.getTime() ?? NaN;"],
  ["new Date(s);", "date", TO, "to<Date>(s, new Date(NaN));"],
];

// prettier-ignore
export const ONLY_WITH_TYPES = [
  ["() => { return+s; };", "unaryPlus", TO, "() => { return to<number>(s, NaN); };"],
  ["+s || 1;", "unaryPlus", TO, "to<number>(s, 1);"],
  ["BigInt(s);", "bigInt", 'import { toOrThrow } from "inline-parse";\n', "toOrThrow<bigint>(s);"],
  ["BigInt(s) || 1n;", "bigInt", TO, "to<bigint>(s, 1n);"],
  ["Boolean(u);", "boolean", TO, "to<boolean>(u, false);"],
  ["<T extends string>(t: T) => Number(t);", "number", TO, "<T extends string>(t: T) => to<number>(t, NaN);"],
  ["(on: (parse: (text: string) => number) => void) => on(Number);", "number", TO, "(on: (parse: (text: string) => number) => void) => on((text) => to<number>(text, NaN));"],
];
