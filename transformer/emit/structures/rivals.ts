// Which members of a union can take the same input.
import { childrenOf, depthOf, isScalar, partsOfDescription } from "../../describe/description.js";
import { readsNumerals } from "../../describe/numerals.js";
import type { Description, Member, RecordType, Sequence, Union } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";

/** Whether two of its records, or two of its sequences, may both fit. Each test errs toward "may". */
export function hasRivals({ members }: Union): boolean {
  const records = members.filter((member) => member.kind === "record");
  const sequences = members.filter((member) => member.kind === "sequence");
  return !hasTag(records) || !(differInLength(sequences) || areDisjoint(sequences.map(firstRequiredOf)));
}

/** For a member that reads numerals, the size from which it cannot tell neighbouring integers apart. */
export function inexactFrom(member: Member): number | undefined {
  if (!readsNumerals(member) && member.kind !== "flags") return undefined;
  if (isScalar(member) && SCALARS[member.kind].unit) return undefined;
  return (isScalar(member) && SCALARS[member.kind].inexactFrom) || Infinity;
}

/** Whether a scalar, or a member of a union, has spellings that must wait for the union's other members. */
export function hasRareSpellings(type: Description): boolean {
  return partsOfDescription(type).some((part) => isScalar(part) && SCALARS[part.kind].respell !== undefined);
}

const holders = new WeakMap<Description, boolean>();

export function holdsUnionOfStructures(type: Description): boolean {
  const holds =
    holders.get(type) ?? childrenOf(type).some((part) => isUnionOfStructures(part) || holdsUnionOfStructures(part));
  holders.set(type, holds);
  return holds;
}

function isUnionOfStructures(type: Description): boolean {
  return type.kind === "union" && depthOf(type) > 0;
}

function hasTag(records: RecordType[]): boolean {
  const tagsAt = (key: string): (Description | undefined)[] =>
    records.map(({ fields }) => fields.find((field) => field.key === key && !field.isOptional)?.type);
  const [first, second] = records;
  return !first || !second || first.fields.some(({ key, type }) => type.kind === "choice" && areDisjoint(tagsAt(key)));
}

function differInLength(sequences: Sequence[]): boolean {
  const spans = sequences
    .map(({ leading, required, rest, trailing }) => ({
      shortest: required + trailing.length,
      longest: rest ? Infinity : leading.length,
    }))
    .sort((left, right) => left.shortest - right.shortest);
  return spans.every(({ longest }, index) => index === spans.length - 1 || longest < (spans[index + 1]?.shortest ?? 0));
}

function firstRequiredOf({ leading, required }: Sequence): Description | undefined {
  return required > 0 ? leading[0] : undefined;
}

/** Whether all are literals of one kind, and no text spells a literal of two of them. */
function areDisjoint(types: (Description | undefined)[]): boolean {
  const choices = types.filter((type) => type?.kind === "choice");
  const kinds = new Set(choices.flatMap(({ options }) => options.map(({ value }) => typeof value)));
  const spellings = choices.flatMap(({ options }) => {
    const written = options.flatMap(({ value, names }) => [String(value), ...names]);
    return [...new Set(written.map((text) => text.trim().toLowerCase()))];
  });
  return choices.length === types.length && kinds.size === 1 && new Set(spellings).size === spellings.length;
}
