// What makes one member of a union better than another at one place of the input. Each merit is positive where `left`
// is better, and the earlier ones count first.
import { trimmedTextOf } from "../scalars/text.js";
import { valueOf, type Part } from "./walk.js";

/** How one member of a union meets an input, one level deep. */
export interface Fit extends Part {
  /** The fields or elements, where the input has them. */
  parts?: Part[] | undefined;
  /** Its literals match, and what it requires is given. The rest may still be invalid. */
  isCandidate: boolean;
  /** How many of a record's keys are given. */
  given: number;
}

export type Merits = (left: Fit, right: Fit, depth: number) => number[];

/** Which member the input was meant for, whether it is valid or not. The outermost keys count before the nested ones. */
export const reach: Merits = (left, right, depth) => {
  if (left.shape.kind !== right.shape.kind) return [];
  const more = left.isCandidate && right.isCandidate ? left.given - right.given : 0;
  return [Number(left.isCandidate) - Number(right.isCandidate), depth === 0 ? more : 0, more];
};

/** Which of two valid members changes the input less. */
export const exactness: Merits = (left, right) => {
  const areLiterals = left.shape.kind === "choice" && right.shape.kind === "choice";
  return [
    Number(isConverted(right)) - Number(isConverted(left)),
    Number(yieldsTo(right, left)) - Number(yieldsTo(left, right)),
    areLiterals ? distanceOf(right) - distanceOf(left) : 0,
  ];
};

/** Whether an input that is not text becomes another kind of value. */
function isConverted(fit: Fit): boolean {
  const { shape, input } = fit;
  if (typeof input === "string" || shape.kind === "record") return false;
  return shape.kind === "sequence" ? typeof input !== "object" : !Object.is(valueOf(fit), input);
}

function yieldsTo(fit: Fit, { shape: { keeps } }: Fit): boolean {
  if (!keeps) return false;
  if (fit.shape.kind !== "sequence") return loses(fit, keeps);
  return (fit.parts ?? []).some((element) => loses(element, keeps));
}

function loses(part: Part, kept: "digits" | "text"): boolean {
  const limit = part.shape.inexactFrom;
  if (limit === undefined) return false;
  const value = valueOf(part);
  // Among literals, `"007"` is itself.
  if (typeof part.input === "number" || (part.shape.kind === "choice" && typeof value === "string")) return false;
  return (kept === "text" && hasLeadingZero(part.input)) || (typeof value === "number" && Math.abs(value) >= limit);
}

/** Whether a number that is read from this input loses a zero that may matter, as in a postcode. `0.5` has none. */
export function hasLeadingZero(input: unknown): boolean {
  if (typeof input !== "string") return false;
  const first = input.charCodeAt(0);
  return (first < 49 || first > 57) && /^\s*[+\u2212-]?0\d/.test(input);
}

/** 0 for a literal's own text, 1 for its number, 2 for an enum member's name, and 3 for another letter case. */
function distanceOf(fit: Fit): number {
  const value = valueOf(fit);
  const text = trimmedTextOf(fit.input);
  const names = fit.shape.names ?? [];
  if (value === fit.input || value === text) return 0;
  if (names.includes(text)) return 2;
  if (typeof value === "string" || names.some((name) => name.toLowerCase() === text.toLowerCase())) return 3;
  return typeof value === "boolean" && String(value) !== text ? 3 : 1;
}

/** Whether the input holds no text, and the value is all of it. */
export function isUnchanged(input: unknown, value: unknown): boolean {
  if (typeof input === "string") return false;
  if (Object.is(input, value)) return true;
  if (typeof input !== "object" || typeof value !== "object" || !input || !value) return false;
  try {
    if (Object.getPrototypeOf(input) !== Object.getPrototypeOf(value)) return false;
    if (input instanceof Set && value instanceof Set) return isUnchanged([...input], [...value]);
    if (Array.isArray(input) && Array.isArray(value))
      return input.length === value.length && value.every((element, index) => isUnchanged(input[index], element));
    const entries = Object.entries(value);
    return (
      entries.length === Object.keys(input).length &&
      entries.every(([key, field]) => key in input && isUnchanged(Reflect.get(input, key), field))
    );
  } catch {
    return false;
  }
}
