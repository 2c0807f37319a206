// Chooses among the members of a union that holds lists or records. Where their order alone decides, emitted code does
// not come here.
import type { Options } from "../options.js";
import { isMissing } from "../scalars/text.js";
import { copy } from "./copy.js";
import { exactness, isUnchanged, reach, type Fit, type Merits } from "./merits.js";
import { NO_KEYS } from "./record.js";
import type { Shape } from "./shape.js";
import { trialOf, valueOf, type Part, type Walk } from "./walk.js";

/** The weight of a reading that waits for all others. No input has so many of the ordinary rare ones. */
export const RAREST = 1e9;

export interface UnionShape extends Shape {
  members: Shape[];
  /** A member holds a further union of lists or records. */
  isNested?: boolean;
}

interface Choice {
  /** The best valid member or, where there is none, the one that came closest. */
  member: Shape;
  isValid: boolean;
  options: Options | undefined;
}

interface ChoosingWalk extends Walk {
  /**
   * The choices within the outermost union that is being read. Members that share a nested union would each weigh it
   * again, which takes time exponential in the depth. Values are not kept, since two places must not share one.
   */
  choices?: Map<Shape, Map<unknown, Choice>> | undefined;
}

export function unionShape(shape: UnionShape): UnionShape {
  return { kind: "union", read: readUnion, copy, ...shape };
}

export function readUnion(union: Part): unknown {
  const walk: ChoosingWalk = union.walk;
  const outer = walk.choices;
  walk.choices ??= new Map();
  const known = recall(union);
  const value = !known ? choose(union)[1] : known.isValid ? valueOf(trialOf(union, known.member)) : undefined;
  walk.choices = outer;
  return value;
}

function recall({ shape, input, options, walk }: Part): Choice | undefined {
  const known = (walk as ChoosingWalk).choices?.get(shape)?.get(input);
  return known?.options === options ? known : undefined;
}

function choose(union: Part): [Choice, value: unknown] {
  const { shape, input, options } = union;
  const walk: ChoosingWalk = union.walk;
  const rareBefore = walk.rareReadings;
  const tried = triedOf(union);
  let best: Fit | undefined;
  let bestValue: unknown;
  let bestRarity = 0;
  for (const fit of tried) {
    // Text that a scalar has read can only go on to one that keeps more of it.
    if (best && !bestRarity && !best.parts && typeof input === "string" && !fit.shape.keeps) continue;
    walk.rareReadings = rareBefore;
    const value = valueOf(fit);
    const taken = walk.rareReadings - rareBefore;
    const rarity = taken >= RAREST ? RAREST : Math.sign(taken);
    if (value === undefined) continue;
    const isWhole = tried.length > 1 && isUnchanged(input, value);
    if (isWhole || !best || (rarity === bestRarity ? isBetter(fit, best, exactness) : rarity < bestRarity)) {
      [best, bestValue, bestRarity] = [fit, value, rarity];
    }
    if (isWhole) break;
  }
  walk.rareReadings = rareBefore + bestRarity;
  const member = (best ?? tried.find(({ parts }) => parts))?.shape ?? shape;
  const choice = { member, isValid: best !== undefined, options };
  const { choices } = walk;
  if ("isNested" in shape) choices?.set(shape, (choices.get(shape) ?? new Map<unknown, Choice>()).set(input, choice));
  return [choice, bestValue];
}

function triedOf(union: Part): Fit[] {
  const { members = [], keepsText } = union.shape;
  // Splitting would lose the commas of a text that `string` keeps whole.
  const skipsLists = keepsText && typeof union.input === "string";
  const candidates = members
    .filter(({ kind }) => !skipsLists || kind !== "sequence")
    .map((member) => fitOf(trialOf(union, member)))
    .filter(({ isCandidate }) => isCandidate);
  const holders = candidates.filter(({ parts }) => parts);
  return candidates.filter((fit) => !fit.parts || !holders.some((other) => isBetter(other, fit, reach)));
}

/** How a member meets the input, one level deep. */
function fitOf(part: Part): Fit {
  const { shape } = part;
  const parts = shape.parts?.(part);
  const fits = shape.fields
    ? (field: Part) => (isGiven(field) ? matchesLiteral(field) : canBeAbsent(field))
    : (element: Part, index: number) => index >= leadingOf(shape) || !isGiven(element) || matchesLiteral(element);
  const isCandidate = !shape.parts || parts?.every(fits) === true;
  return { parts, isCandidate, given: shape.fields && parts ? parts.filter(isGiven).length : 0, ...part };
}

function leadingOf(shape: Shape & { leading?: Shape[] }): number {
  return shape.leading?.length ?? 0;
}

/** Blank text is given where the type accepts it, as `string` does. What a source or a default fills in was not given. */
function isGiven(part: Part): boolean {
  const { input, settled, shape } = part;
  return input !== NO_KEYS && (!isMissing(input) || (!settled && !shape.fields && valueOf(part) !== undefined));
}

function canBeAbsent(part: Part): boolean {
  const { isOptional, shape, settled } = part;
  return !!(isOptional || shape.absent || "initial" in shape || settled) || valueOf(part) !== undefined;
}

function matchesLiteral(part: Part): boolean {
  return part.shape.kind !== "choice" || valueOf(part) !== undefined;
}

function isBetter(left: Fit, right: Fit, merits: Merits): boolean {
  const sums: number[] = [];
  if (left !== right) addMerits(left, right, merits, 0, sums);
  return (sums.find((sum) => sum !== 0) ?? 0) > 0;
}

/** Goes through the fields that two records share, or the elements of two lists, side by side. */
function addMerits(left: Fit, right: Fit, merits: Merits, depth: number, sums: number[]): void {
  for (const [index, merit] of merits(left, right, depth).entries()) sums[index] = (sums[index] ?? 0) + merit;
  if (!left.isCandidate || !right.isCandidate || left.shape.kind !== right.shape.kind) return;
  const others = new Map(right.parts?.map((part) => [part.key, part]));
  for (const own of left.parts ?? []) {
    const other = others.get(own.key);
    if (!other || isSameType(own.shape, other.shape) || isMissing(own.input)) continue;
    addMerits(resolve(own), resolve(other), merits, depth + 1, sums);
  }
}

/** Emitted code makes one parser for each scalar type, and one shape for each other. */
function isSameType(left: Shape, right: Shape): boolean {
  return left === right || (!left.depth && left.parse === right.parse);
}

/** A nested union stands for the member that it would take. */
function resolve(part: Part): Fit {
  return fitOf(part.shape.members ? trialOf(part, (recall(part) ?? choose(part)[0]).member) : part);
}
