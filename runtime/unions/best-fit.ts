// Chooses among the members of a union that can take the same input. Where their order alone decides, emitted code
// does not come here.
import type { Options } from "../options.js";
import { valueOf, type Part } from "../structures/parts.js";
import type { Outline, UnionShape } from "../structures/shape.js";
import { isMissing } from "../scalars/text.js";
import { fitOf, partsInCommon, type Fit } from "./fit.js";
import { further, markFurther, tookFurther } from "./further.js";
import { exactness, isUnchanged, reach, type Merits } from "./merits.js";

interface Choice {
  /** The best valid member or, where there is none, the one that came closest. */
  member: Outline;
  isValid: boolean;
  options: Options | undefined;
}

/**
 * The choices within the outermost union that is being parsed. Members that share a nested union would each weigh it
 * again, which takes time exponential in the depth. Values are not kept, since two places must not share one.
 */
let choices: Map<Outline, Map<unknown, Choice>> | undefined;

export function parseBestFit(union: UnionShape<unknown>, input: unknown, options?: Options): unknown {
  const outer = choices;
  try {
    const known = recall(union, input, options);
    if (known) return known.isValid ? valueOf({ shape: known.member, input, options }) : undefined;
    return choose(union, input, options)[1];
  } finally {
    if (!outer) choices = undefined;
  }
}

function recall(union: Outline, input: unknown, options: Options | undefined): Choice | undefined {
  const known = (choices ??= new Map<Outline, Map<unknown, Choice>>()).get(union)?.get(input);
  return known?.options === options ? known : undefined;
}

function choose(union: UnionShape<unknown>, input: unknown, options: Options | undefined): [Choice, value: unknown] {
  const mark = markFurther();
  const tried = triedOf(union, input, options);
  let best: Fit | undefined;
  let bestValue: unknown;
  let isBestFurther = false;
  for (const fit of tried) {
    // Text that a scalar has read can only go on to one that keeps more of it.
    if (best && !isBestFurther && !best.parts && typeof input === "string" && !("keeps" in fit.shape)) continue;
    tookFurther(mark);
    const value = valueOf(fit);
    const isFurther = tookFurther(mark);
    if (value === undefined) continue;
    const isWhole = tried.length > 1 && isUnchanged(input, value);
    if (isWhole || !best || (isFurther === isBestFurther ? isBetter(fit, best, exactness) : isBestFurther)) {
      [best, bestValue, isBestFurther] = [fit, value, isFurther];
    }
    if (isWhole) break;
  }
  tookFurther(mark);
  const member = (best ?? tried.find(({ parts }) => parts))?.shape ?? union;
  const choice = { member, isValid: best !== undefined, options };
  if (union.isNested) choices?.set(union, (choices.get(union) ?? new Map<unknown, Choice>()).set(input, choice));
  return [choice, isBestFurther ? further(bestValue) : bestValue];
}

function triedOf({ members }: UnionShape<unknown>, input: unknown, options: Options | undefined): Fit[] {
  // Splitting would lose the commas of a text that `string` keeps whole.
  const keepsText = typeof input === "string" && members.some(({ kind }) => kind === "string");
  const candidates = members
    .filter(({ kind }) => !keepsText || kind !== "sequence")
    .map((shape) => fitOf({ shape, input, options }))
    .filter(({ isCandidate }) => isCandidate);
  const holders = candidates.filter(({ parts }) => parts);
  return candidates.filter((fit) => !fit.parts || !holders.some((other) => isBetter(other, fit, reach)));
}

function isBetter(left: Fit, right: Fit, merits: Merits): boolean {
  const sums: number[] = [];
  if (left !== right) addMerits(left, right, merits, 0, sums);
  return (sums.find((sum) => sum !== 0) ?? 0) > 0;
}

function addMerits(left: Fit, right: Fit, merits: Merits, depth: number, sums: number[]): void {
  for (const [index, merit] of merits(left, right, depth).entries()) sums[index] = (sums[index] ?? 0) + merit;
  for (const [own, other] of partsInCommon(left, right)) {
    if (own.shape.parse === other.shape.parse || isMissing(own.input)) continue;
    addMerits(resolve(own), resolve(other), merits, depth + 1, sums);
  }
}

/** A nested union stands for the member that it would take. */
function resolve(part: Part): Fit {
  const { shape, input, options } = part;
  if (shape.kind !== "union") return fitOf(part);
  const { member } = recall(shape, input, options) ?? choose(shape, input, options)[0];
  return fitOf({ shape: member, input, options });
}
