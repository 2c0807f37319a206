// What `toQuery` writes reads back, for generated types, values and defaults, through the text of a URL.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test, vi } from "vitest";
import { loadRewritten, PRELUDE } from "../support/compile.js";
import { record } from "../support/generated/kinds.js";
import { holdsExactly } from "../support/generated/readings.js";
import { DECLARATIONS } from "../support/generated/scalars.js";
import { sampleTypes, SEED } from "../support/generated/types.js";

const TEXTS = ["", "a&b=c#d", "50% + 1", "[a", '["a"]', '{"a":1}', "a.b", "a[b]", "x]", " a ", "1,2", '"a', "é😀", "5"];

/** In a union, the first of each pair can take the only text of a value of the second, which then does not read back. */
const OVERLAPS = [
  [/Trimmed|Length<string/, /\[/],
  [/boolean/, /ByteSize/],
  [/WithDefault/, /\} \| \{/],
  [/\bDate/, /Instant/],
];
const overlaps = (text) => text.includes("|") && OVERLAPS.some((pair) => pair.every((part) => part.test(text)));

vi.stubGlobal("Temporal", Temporal);
const types = sampleTypes(300)
  .filter((type) => !/File|unknown/.test(type.text()) && !overlaps(type.text()))
  .map((type, index) => record({ held: { type, optional: index % 4 === 0 } }));
const lines = types.map((type, index) =>
  `{ type T = ${type.text()}; calls[${index}] = {
    write: (value: T, defaults?: T) => toQuery<T>(value, { defaults }),
    to: (url: string, defaults: T) => to<T>(url, defaults, { source: "query" }),
    tryTo: (url: string) => tryTo<T>(url, { source: "query" }),
  }; }`.replaceAll("\n", ""),
);
const head = `/// <reference lib="esnext.temporal" />\n${PRELUDE}${DECLARATIONS}\nexport const calls: unknown[] = [];\n`;
const [{ errors, exports }] = loadRewritten([head + lines.join("\n")]);
const refused = new Set(errors.map(({ line }) => line - head.split("\n").length));

/** Puts awkward texts in place of the generator's plain word, and of one key of its dictionaries. */
function withTexts(value, next) {
  if (value === "text") return next();
  if (value instanceof Set) return new Set(withTexts([...value], next));
  if (Array.isArray(value)) return value.map((item) => withTexts(item, next));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key === "e" ? next() : key, withTexts(part, next)]),
  );
}

/** An absent field and one that holds `undefined` are the same value, and so for the end of a tuple. */
function comparable(value) {
  if (value instanceof URL) return `URL ${value}`;
  if (value?.[Symbol.toStringTag]?.startsWith("Temporal")) return `Temporal ${value}`;
  if (value instanceof Set) return new Set([...value].map(comparable));
  if (Array.isArray(value))
    return value.slice(0, value.findLastIndex((item) => item !== undefined) + 1).map(comparable);
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries.map(([key, part]) => [key, comparable(part)]));
}

const isSame = (left, right) => isDeepStrictEqual(comparable(left), comparable(right));

const trips = types.flatMap((type, index) => {
  if (refused.has(index)) return [];
  const calls = exports.calls[index];
  const texts = fc.sample(fc.constantFrom(...TEXTS), { seed: SEED + index, numRuns: 1000 });
  // Reading never gives some values, such as `undefined` for a required field that may be `null`.
  const values = fc
    .sample(type.values, { seed: SEED + index, numRuns: 16 })
    .filter((value) => holdsExactly(type, value) && isSame(calls.tryTo(value), value))
    .map((value) => withTexts(value, () => texts.pop()))
    .filter((value) => holdsExactly(type, value));
  return values.flatMap((value, at) =>
    [undefined, values.at(at - 1)].map((defaults) => {
      const query = String(calls.write(value, defaults));
      const { href } = new URL(`https://shop.example/list?${query}#top`);
      const back = defaults ? calls.to(href, defaults) : calls.tryTo(href);
      return { type, calls, value, defaults, query, back };
    }),
  );
});
const lost = trips.filter(({ value, back }) => !isSame(back, value));

/** The pairs that say something: a blank stands for `null`, `undefined` and all that is empty. */
function filledPairsOf(query) {
  const pairs = [...query].filter(([, text]) => !["", "[]", "{}"].includes(text));
  return new Set(pairs.map(([key, text]) => `${key.replace(/\[\]$/, "")}=${text}`));
}

/** What is read is another value of the type, with the same text. */
function standsForTwo({ type, calls, value, back }) {
  if (back === undefined) return false;
  const [written, again] = [value, back].map((each) => filledPairsOf(calls.write(each)));
  return /[?|]/.test(type.text()) && type.holds(back) && isDeepStrictEqual(written, again);
}

const shown = ({ type, value, defaults, query, back }) =>
  `${type.text()}: ${fc.stringify(value)} over ${fc.stringify(defaults)} is ${decodeURIComponent(query)}, read as ${fc.stringify(back)}`;

test("only an intersection is a build error", () => {
  expect([...refused].map((index) => types[index].text()).filter((text) => !text.includes("&"))).toEqual([]);
  expect(trips.length).toBeGreaterThan(4000);
});

test("a value reads back, unless its text stands for two", () => {
  expect(lost.filter((trip) => !standsForTwo(trip)).map(shown)).toEqual([]);
});

test("few texts stand for two values", () => {
  expect(lost.length / trips.length).toBeLessThan(0.03);
});
