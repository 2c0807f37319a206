// A type with each spelling that `toQuery` has, and values of it.
import fc from "fast-check";

export const STATE = `{ q: string; owner: Int | null; ids: Int[]; tags: string[]; either: string | string[]; grid: Int[][];
  range: { min: number; sizes: Int[] | null }; rows: { sku: string; qty?: Int }[]; limits: Record<string, string[]> }`;

const text = fc.constantFrom("", "a", "Lyon, FR", "a&b=c#d", "50% + 1", "[a", '["a"]', "a.b", "a[b]", " é😀 ", "5");
const key = fc.constantFrom("cpu", "a.b", "a[b]", "5", "", "c&d=%", "toString");
// Past 20 elements, qs hands over an object of indexes.
const listOf = (element, maxLength = 2) => fc.array(element, { maxLength, size: "max" });
const shortOrLong = (element) => fc.oneof(listOf(element), listOf(element, 30));
const plain = { noNullPrototype: true };

export const STATES = fc.record(
  {
    q: text,
    owner: fc.option(fc.nat()),
    ids: shortOrLong(fc.nat()),
    tags: shortOrLong(text),
    either: fc.oneof(text, fc.array(text, { minLength: 1, maxLength: 2 })),
    grid: listOf(listOf(fc.nat())),
    range: fc.record({ min: fc.nat().map((cents) => cents / 100), sizes: fc.option(listOf(fc.nat())) }, plain),
    rows: shortOrLong(fc.record({ sku: text, qty: fc.nat() }, { ...plain, requiredKeys: ["sku"] })),
    limits: fc.dictionary(key, listOf(text), { ...plain, maxKeys: 2 }),
  },
  plain,
);
