// The text of each single value, in the grammar that reads it.
import { SetupError } from "../setup-error.js";

export const plainText: (value: unknown) => string = String;

export function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

export function dateText(value: Date): string {
  return value.toISOString();
}

export function unixSecondsText(value: Date): string {
  return String(value.getTime() / 1000);
}

export function unixMillisText(value: Date): string {
  return String(value.getTime());
}

/** A duration has no exponent, which `String` gives to less than a nanosecond. */
export function durationText(value: number): string {
  const expand = (_all: string, first: string, rest: string, places: string): string =>
    // eslint-disable-next-line inline-parse/no-raw-parse -- the pattern has checked the text
    `0.${first.padStart(+places, "0")}${rest}`;
  return `${String(value).replace(/(\d)\.?(\d*)e-(\d+)/, expand)}ms`;
}

/** The `toString` that every object inherits is known by its result, which is the same in every realm. */
export function hasOwnText(value: { toString?(): string }): boolean {
  return typeof value.toString === "function" && value.toString() !== Object.prototype.toString.call(value);
}

/** For a class or a `Custom` type. `name` is the type as the program wrote it. */
export function ownText(value: { toString(): string }, name: string): string {
  if (hasOwnText(value)) return value.toString();
  throw new SetupError(
    `inline-parse: toQuery cannot write this ${name}, which has no toString of its own. Give it one that its parser reads back.`,
  );
}
