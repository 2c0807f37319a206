import type { Literal } from "../compiler/compiler.js";
import { childrenOf, type Description, type Member } from "./description.js";
import { SCALAR_KINDS, SCALARS } from "./scalars.js";

const KINDS: readonly Member["kind"][] = [
  "choice",
  "flags",
  ...SCALAR_KINDS.filter((kind) => !SCALARS[kind].isLastResort),
  "custom",
  "sequence",
  "record",
  ...SCALAR_KINDS.filter((kind) => SCALARS[kind].isLastResort),
];

/** Orders by code unit or by size. `localeCompare` would make the output depend on the machine. */
export function compare(left: Literal, right: Literal): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Puts a union's members in the order in which they are tried, and drops repeats. */
export function inTrialOrder(members: Member[]): Member[] {
  const distinct = new Map(members.map((member) => [fingerprint(member), member]));
  return [...distinct]
    .sort(
      ([leftText, left], [rightText, right]) => compareKeys(keyOf(left), keyOf(right)) || compare(leftText, rightText),
    )
    .map(([, member]) => member);
}

function keyOf(description: Description): Literal[] {
  switch (description.kind) {
    case "nullable":
      return keyOf(description.present);
    case "union":
      return description.members.toReversed().flatMap(keyOf);
    case "class":
    case "custom":
      return [KINDS.indexOf("custom"), description.name];
    case "sequence": {
      const { leading, required, rest, trailing } = description;
      const isList = rest !== undefined && leading.length + trailing.length === 0;
      const shape = [isList, -(required + trailing.length), rest !== undefined, leading.length];
      return [KINDS.indexOf("sequence"), ...shape, ...childrenOf(description).flatMap(keyOf)];
    }
    case "record": {
      const fields = description.fields.toSorted((left, right) => compare(left.key, right.key));
      const required = fields.filter((field) => !field.isOptional).length;
      const contents = [...fields.map((field) => field.key), ...fields.flatMap((field) => keyOf(field.type))];
      return [KINDS.indexOf("record"), -required, -fields.length, ...contents];
    }
    default:
      return [KINDS.indexOf(description.kind)];
  }
}

function compareKeys(left: Literal[], right: Literal[]): number {
  for (const [index, part] of left.entries()) {
    const order = compare(part, right[index] ?? part);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function fingerprint(description: Description): string {
  return JSON.stringify(description, (_key, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));
}
