// How one member of a union meets an input, one level deep.
import { partsOf, valueOf, type Part } from "../structures/parts.js";
import { isMissing } from "../scalars/text.js";

export interface Fit extends Part {
  /** The fields or elements, where the input has them. */
  parts?: Part[] | undefined;
  /** Its literals match, and what it requires is given. The rest may still be invalid. */
  isCandidate: boolean;
  /** How many of a record's keys are given. */
  given: number;
}

export function fitOf(part: Part): Fit {
  const { shape } = part;
  if (shape.kind !== "record" && shape.kind !== "sequence") return { ...part, isCandidate: true, given: 0 };
  const parts = partsOf(part);
  if (shape.kind === "sequence") {
    const leading = parts?.slice(0, shape.leading.length);
    const isCandidate = leading?.every((element) => !isGiven(element) || matchesLiteral(element)) ?? false;
    return { ...part, parts, isCandidate, given: 0 };
  }
  const isCandidate = parts?.every((field) => (isGiven(field) ? matchesLiteral(field) : canBeAbsent(field))) ?? false;
  return { ...part, parts, isCandidate, given: parts?.filter(isGiven).length ?? 0 };
}

/** The fields that two records share, or the elements of two sequences, side by side. */
export function* partsInCommon(left: Fit, right: Fit): Generator<[Part, Part]> {
  if (!left.isCandidate || !right.isCandidate || left.shape.kind !== right.shape.kind) return;
  const others = new Map(right.parts?.map((part) => [part.key, part]));
  for (const own of left.parts ?? []) {
    const other = others.get(own.key);
    if (other) yield [own, other];
  }
}

/** Blank text is given where the type accepts it, as `string` does. What a source fills in was not given. */
function isGiven(part: Part): boolean {
  if (part.isEntered) return false;
  return !isMissing(part.input) || (!part.settled && valueOf(part) !== undefined);
}

function canBeAbsent(part: Part): boolean {
  return Boolean(part.isOptional || part.shape.absent || part.settled) || valueOf(part) !== undefined;
}

function matchesLiteral(part: Part): boolean {
  return part.shape.kind !== "choice" || valueOf(part) !== undefined;
}
