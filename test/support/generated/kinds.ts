// The judge: what each kind of type holds, by TypeScript's rules and the manual's. It imports nothing of the product.
import fc from "fast-check";
import { combined, readingsOfParts } from "./readings.js";

export interface Type {
  /** Its source text, with the members, sides and fields of every part as they were generated or backwards. */
  text(backwards?: boolean): string;
  holds(value: unknown): boolean;
  /** For each way in which it holds this value, the paths of the keys that it declares. */
  readings(value: unknown): string[][];
  /** Values that it holds. For an intersection they are only likely to be, so ask `holds`. */
  values: fc.Arbitrary<unknown>;
  /** Inputs that mostly fit it, with other spellings and some faults at every depth. */
  inputs: fc.Arbitrary<unknown>;
}

export interface Slot {
  type: Type;
  optional: boolean;
}

const stray = fc.constantFrom(undefined, null, "", " ", "x", "1", "1,2", 1.5, true, [], {});
const mostly = (inputs) => fc.oneof({ weight: 9, arbitrary: inputs }, stray);
const ordered = (parts, backwards) => (backwards ? parts.toReversed() : parts);
const isRecord = (value) => value?.constructor === Object;
const fills = ({ type, optional }: Slot, container, key) =>
  (optional && container[key] === undefined) || (key in container && type.holds(container[key]));

/** An array as it is, or as the text that a list is split from. */
const orJoined = (arrays) =>
  mostly(
    fc.oneof(
      { weight: 3, arbitrary: arrays },
      arrays.map((items) => items.join(",")),
    ),
  );

export function scalar(text: string, holds, values: unknown[], spellings: unknown[] = []): Type {
  return {
    text: () => text,
    holds,
    readings: () => [[]],
    values: fc.constantFrom(...values),
    inputs: mostly(fc.constantFrom(...values, ...values.map(String), ...spellings)),
  };
}

export function list(element: Type): Type {
  return {
    text: (backwards) => `(${element.text(backwards)})[]`,
    holds: (value) => Array.isArray(value) && [...value].every(element.holds),
    readings: (value) => readingsOfParts(value, () => element),
    values: fc.array(element.values, { maxLength: 3 }),
    inputs: orJoined(fc.array(element.inputs, { maxLength: 3 })),
  };
}

export function set(element: Type): Type {
  const { holds, values, inputs } = list(element);
  return {
    text: (backwards) => `Set<${element.text(backwards)}>`,
    holds: (value) => value instanceof Set && holds([...value]),
    readings: (value) => readingsOfParts([...value], () => element),
    values: values.map((items) => new Set(items)),
    inputs: fc.oneof(
      inputs,
      values.map((items) => new Set(items)),
    ),
  };
}

/** A list or a set of one or two elements. */
export function short(container: Type): Type {
  const fits = (value) => [1, 2].includes([...value].length);
  return {
    ...container,
    text: (backwards) => `Length<${container.text(backwards)}, 1, 2>`,
    holds: (value) => container.holds(value) && fits(value),
    values: container.values.filter(fits),
  };
}

export function dictionary(entry: Type): Type {
  const recordsOf = (source) => fc.dictionary(fc.constantFrom("a", "d", "e"), entry[source], { noNullPrototype: true });
  return {
    text: (backwards) => `Record<string, ${entry.text(backwards)}>`,
    holds: (value) => isRecord(value) && Object.values(value).every(entry.holds),
    readings: (value) => readingsOfParts(value, () => entry),
    values: recordsOf("values"),
    inputs: mostly(recordsOf("inputs")),
  };
}

export function tuple(elements: Type[], required: number): Type {
  const slots = elements.map((type, index) => ({ type, optional: index >= required }));
  const arraysOf = (source) =>
    fc
      .tuple(fc.tuple(...elements.map((type) => type[source])), fc.integer({ min: required, max: elements.length }))
      .map(([items, length]) => items.slice(0, length));
  return {
    text: (backwards) =>
      `[${slots.map(({ type, optional }) => `(${type.text(backwards)})${optional ? "?" : ""}`).join(", ")}]`,
    holds: (value) =>
      Array.isArray(value) && value.length <= slots.length && slots.every((slot, index) => fills(slot, value, index)),
    readings: (value) => readingsOfParts(value, (index) => elements[index]),
    values: arraysOf("values"),
    inputs: orJoined(arraysOf("inputs")),
  };
}

/** `{ 0: T }`, which is only ever a side of an intersection with a list or a tuple. */
export function startingWith(first: Type): Type {
  return {
    ...tuple([first], 1),
    text: (backwards) => `{ 0: ${first.text(backwards)} }`,
    holds: (value) => Array.isArray(value) && fills({ type: first, optional: false }, value, 0),
  };
}

export function record(fields: Record<string, Slot>): Type {
  const entries = Object.entries(fields);
  const requiredKeys = Object.keys(fields).filter((key) => !fields[key].optional);
  const recordsOf = (source) =>
    fc.record(Object.fromEntries(entries.map(([key, { type }]) => [key, type[source]])), {
      requiredKeys,
      noNullPrototype: true,
    });
  const fieldText = ([key, { type, optional }], backwards) => `${key}${optional ? "?" : ""}: ${type.text(backwards)}`;
  return {
    text: (backwards) =>
      `{ ${ordered(entries, backwards)
        .map((entry) => fieldText(entry, backwards))
        .join("; ")} }`,
    holds: (value) => isRecord(value) && entries.every(([key, slot]) => fills(slot, value, key)),
    readings: (value) => readingsOfParts(value, (key) => fields[key]?.type),
    values: recordsOf("values"),
    inputs: mostly(recordsOf("inputs")),
  };
}

export function union(members: Type[]): Type {
  const anyMember = fc.oneof(...members.map(({ inputs }) => inputs));
  return {
    text: (backwards) =>
      ordered(members, backwards)
        .map((member) => member.text(backwards))
        .join(" | "),
    holds: (value) => members.some((member) => member.holds(value)),
    readings: (value) => members.filter((member) => member.holds(value)).flatMap((member) => member.readings(value)),
    values: fc.oneof(...members.map(({ values }) => values)),
    inputs: fc.oneof({ weight: 4, arbitrary: anyMember }, merged(anyMember, anyMember)),
  };
}

export function intersection([left, right]: Type[]): Type {
  const both = (source) => fc.oneof(merged(left[source], right[source]), merged(right[source], left[source]));
  return {
    text: (backwards) =>
      ordered([left, right], backwards)
        .map((side) => `(${side.text(backwards)})`)
        .join(" & "),
    holds: (value) => left.holds(value) && right.holds(value),
    readings: (value) => combined(left.readings(value), right.readings(value)),
    values: both("values"),
    inputs: both("inputs"),
  };
}

/** Records with the keys of both. Of any other two values, the second. */
function merged(firsts, seconds) {
  const merge = (first, second) => {
    if (!isRecord(first) || !isRecord(second)) return second;
    const later = Object.entries(second).map(([key, value]) => [key, merge(first[key], value)]);
    return { ...first, ...Object.fromEntries(later) };
  };
  return fc.tuple(firsts, seconds).map(([first, second]) => merge(first, second));
}
