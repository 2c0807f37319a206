// Why a scalar was refused. No text here may hold an example value, which could be the input.
import type { Options } from "../options.js";
import { AMBIGUOUS, UNREADABLE } from "../read/keyed.js";
import { hasLostDigits, MAX_TEXT_LENGTH, numeralOf, textOf } from "../scalars/text.js";
import { invalid, type Cause, type Explained } from "./cause.js";

/** For an input that is not even text. */
export function causeOfKind(input: unknown): Cause | undefined {
  if (input === AMBIGUOUS) return invalid("two keys match it. Remove one of them");
  if (input === UNREADABLE) return invalid("reading it threw an error");
  if (textOf(input)) return undefined;
  if (typeof input !== "object") return invalid(`it is a ${typeof input}`);
  return invalid(lengthOf(input) === undefined ? "it is an object of another kind" : "it is a list or a repeated key");
}

export function lengthOf(input: unknown): number | undefined {
  try {
    return Array.isArray(input) ? input.length : undefined;
  } catch {
    return undefined;
  }
}

export function causeOfScalar(
  { kind = "", cause, localCause }: Explained,
  input: unknown,
  options: Options | undefined,
): Cause {
  const ofKind = causeOfKind(input);
  if (ofKind) return ofKind;
  if (kind === "class" || kind === "custom") return invalid("its parser refused it");
  if (hasLostDigits(input) && ["string", "decimal", "text"].includes(kind)) {
    return invalid("it is a number too large to have kept its digits. Pass it as text");
  }
  const whole = textOf(input);
  // `Trimmed` and `Length<string>` have no limit, so a text type tells of it itself.
  if (whole.length > MAX_TEXT_LENGTH && kind !== "text")
    return invalid(`it is over ${MAX_TEXT_LENGTH} characters long`);
  // Looking for the sign is much faster than replacing none.
  const text = whole.includes("\u2212") ? numeralOf(whole) : whole.trim();
  if (localCause && options?.locale && typeof input === "string") return localCause(kind, text, options.locale);
  return cause?.(text, input, options) ?? invalid("it is none of these");
}
