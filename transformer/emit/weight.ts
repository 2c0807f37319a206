import { childrenOf, isScalar, type Description, type Sequence } from "../describe/description.js";
import { SCALARS } from "../describe/scalars.js";

/** An array with one element, in V8. */
const LIST_BYTES = 64;
const FIELD_BYTES = 8;
const NARROW_RECORD = 16;
const weights = new WeakMap<Description, number | undefined>();

/** The bytes that an element takes at least, or `undefined` for a list that cannot outgrow its text. */
export function elementWeightOf({ rest }: Sequence): number | undefined {
  return rest && weightOf(rest);
}

function weightOf(type: Description): number | undefined {
  if (isScalar(type)) return SCALARS[type.kind].weight;
  if (!weights.has(type)) weights.set(type, weightOfHolder(type));
  return weights.get(type);
}

function weightOfHolder(type: Description): number | undefined {
  const inner = childrenOf(type).flatMap((child) => weightOf(child) ?? []);
  const heaviest = inner.reduce((left, right) => Math.max(left, right), 0);
  if (type.kind === "sequence") return LIST_BYTES + heaviest;
  // In JSON text, `{}` can stand for a record of any width.
  if (type.kind === "record" && type.fields.length > NARROW_RECORD) return FIELD_BYTES * type.fields.length;
  if (inner.length === 0) return undefined;
  // Which member of a union a text becomes is not known beforehand.
  return type.kind === "nullable" ? heaviest : 0;
}
