import { childrenOf, type Description, type Member } from "./description.js";
import { remembered } from "./remembered.js";
import { SCALAR_KINDS, SCALARS } from "./scalars.js";
import { compare, compareKeys, isSameKey, type SortKey } from "./sort-keys.js";

export { compare };

const KINDS: readonly Member["kind"][] = [
  "choice",
  "flags",
  ...SCALAR_KINDS.filter((kind) => !SCALARS[kind].isLastResort),
  "custom",
  "sequence",
  "record",
  ...SCALAR_KINDS.filter((kind) => SCALARS[kind].isLastResort),
];

/** Puts a union's members in the order in which they are tried, and drops repeats. */
export function inTrialOrder(members: Member[]): Member[] {
  return members
    .toSorted(
      (left, right) =>
        compareKeys(keyOf(left), keyOf(right)) ||
        compareKeys(sortedFingerprint(left), sortedFingerprint(right)) ||
        compareKeys(fingerprint(left), fingerprint(right)),
    )
    .filter((member, index, sorted) => !isSameDescription(member, sorted[index + 1]));
}

export function isSameDescription(left: Description, right: Description | undefined): boolean {
  return right !== undefined && isSameKey(fingerprint(left), fingerprint(right));
}

const keyOf = remembered((description: Description): SortKey => {
  switch (description.kind) {
    case "nullable":
      return keyOf(description.present);
    case "union":
      return description.members.toReversed().map(keyOf);
    case "class":
    case "custom":
      return [KINDS.indexOf("custom"), description.name];
    case "sequence": {
      const { leading, required, rest, trailing } = description;
      const isList = rest !== undefined && leading.length + trailing.length === 0;
      const shape = [
        isList,
        -(required + trailing.length),
        rest !== undefined,
        leading.length,
        description.isSet === true,
      ];
      return [KINDS.indexOf("sequence"), ...shape, ...childrenOf(description).map(keyOf)];
    }
    case "record": {
      const fields = description.fields.toSorted((left, right) => compare(left.key, right.key));
      const required = fields.filter((field) => !field.isOptional).length;
      const types = [...fields.map((field) => field.type), ...(description.rest ? [description.rest] : [])];
      const contents = [...fields.map((field) => field.key), ...types.map(keyOf)];
      return [KINDS.indexOf("record"), -required, -fields.length, description.rest !== undefined, ...contents];
    }
    default:
      return [KINDS.indexOf(description.kind)];
  }
});

const fingerprint = remembered((description: Description): SortKey => cutJsonOf(description, fingerprint));

/** The same however a record's fields are ordered, which must not decide a tie. */
const sortedFingerprint = remembered((description: Description): SortKey => {
  if (description.kind !== "record") return cutJsonOf(description, sortedFingerprint);
  const fields = description.fields.toSorted((left, right) => compare(left.key, right.key));
  return cutJsonOf({ ...description, fields }, sortedFingerprint);
});

/** The description's JSON, cut where a part stands, with the key of that part in each cut. */
function cutJsonOf(description: Description, keyOfPart: (part: Description) => SortKey): SortKey {
  const children = new Set<unknown>(childrenOf(description));
  const parts: SortKey[] = [];
  const text = JSON.stringify(description, (key, value: unknown) => {
    // A comment must not decide a tie.
    if (key === "description") return undefined;
    if (!children.has(value)) return typeof value === "bigint" ? `${value}n` : value;
    // Only descriptions are in the set.
    parts.push(keyOfPart(value as Description));
    return [[]];
  });
  return text.split("[[]]").flatMap((piece, index) => [piece, parts[index] ?? ""]);
}
