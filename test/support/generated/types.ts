// Generates types and inputs. A new container takes a function in kinds.ts and a line in `containersOf`.
import fc from "fast-check";
import { dictionary, intersection, list, record, set, short, startingWith, tuple, union, type Type } from "./kinds.js";
import { ABSENT, NUMBERS, SCALARS, TAGS, UNKNOWN } from "./scalars.js";

/** Set `SEED` to search further. */
export const SEED = Number(process.env.SEED ?? 7);

/** Every property must hold under each. */
export const OPTIONS = [
  { keys: "loose" },
  { separator: ";" },
  { separator: null },
  { locale: "de-DE", timeZone: "Asia/Tokyo" },
  { source: "form" },
  { source: "env" },
  { source: "table" },
  { source: "query" },
  { missing: ["x", "1,2"], messages: "Wrong" },
  { prefix: "", fields: { a: { key: ["b", "a"], separator: ";" } } },
];

const several = (types) => fc.array(types, { minLength: 2, maxLength: 3 });
const pairs = (types) => fc.tuple(types, types);

function containersOf(parts: fc.Arbitrary<Type>) {
  const slot = fc.record({ type: parts, optional: fc.boolean() });
  // With so few keys, the members of a union and the sides of an intersection often share one.
  const fields = fc.dictionary(fc.constantFrom("a", "b", "c"), slot, { minKeys: 1, maxKeys: 3 });
  return {
    records: fields.map(record),
    sequences: fc.oneof(
      parts.map(list),
      fc
        .tuple(fc.array(parts, { minLength: 1, maxLength: 3 }), fc.nat(1))
        .map(([elements, optional]) => tuple(elements, elements.length - optional)),
    ),
  };
}

function intersectionsOf(depth: number): fc.Arbitrary<Type> {
  const numbers = fc.constantFrom(...NUMBERS);
  if (depth === 0) return pairs(numbers).map(intersection);
  const { records, sequences } = containersOf(fc.oneof({ weight: 4, arbitrary: numbers }, nullable(numbers)));
  const nested = [records, sequences].map((parts) => containersOf(parts).records);
  const sides = [records, sequences, fc.oneof(records, several(records).map(union)), ...(depth > 1 ? nested : [])];
  return fc
    .oneof(
      ...sides.map((side) => ({ weight: 3, arbitrary: pairs(side) })),
      fc.tuple(sequences, numbers.map(startingWith)),
    )
    .map(intersection);
}

function nullable(types: fc.Arbitrary<Type>): fc.Arbitrary<Type> {
  return fc.tuple(types, fc.subarray(ABSENT, { minLength: 1 })).map(([type, absent]) => union([type, ...absent]));
}

function typesOf(depth: number): fc.Arbitrary<Type> {
  const scalars = fc.constantFrom(...SCALARS);
  if (depth === 0) {
    const mixed = [several(scalars).map(union), nullable(scalars), fc.constantFrom(...TAGS)];
    return fc.oneof({ weight: 6, arbitrary: scalars }, ...mixed);
  }
  const parts = depth === 1 ? typesOf(0) : fc.oneof({ weight: 2, arbitrary: typesOf(0) }, typesOf(depth - 1));
  const contents = fc.oneof({ weight: 19, arbitrary: parts }, fc.constant(UNKNOWN));
  const { records, sequences } = containersOf(contents);
  const bounded = fc.oneof(contents.map(list), contents.map(set)).map(short);
  const others = fc.oneof(contents.map(set), contents.map(dictionary), bounded);
  return fc.oneof(
    others,
    fc.tuple(others, fc.oneof(others, records, sequences)).map(union),
    records,
    sequences,
    nullable(fc.oneof(records, sequences)),
    ...[records, sequences, fc.oneof(parts, records, sequences)].map((members) => several(members).map(union)),
    intersectionsOf(depth),
    intersectionsOf(depth - 1),
  );
}

/** Distinct types, the shortest first, so that the first to fail is the easiest to read. */
export function sampleTypes(count: number): Type[] {
  const types = fc.sample(fc.oneof(...[0, 1, 1, 1, 2, 2, 3].map(typesOf)), {
    seed: SEED,
    numRuns: count,
    unbiased: true,
  });
  const distinct = new Map(types.map((type) => [type.text(), type]));
  return [...distinct.values()].sort((left, right) => left.text().length - right.text().length);
}

export const anyOptions = fc.oneof(fc.constant(undefined), fc.constantFrom(...OPTIONS));
