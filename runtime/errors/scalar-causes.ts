// Why a scalar was refused. No text here may hold an example value, which could be the input.
import type { Options } from "../options.js";
import { AMBIGUOUS, UNREADABLE } from "../structures/fields.js";
import { MAX_TEXT_LENGTH, numeralOf, textOf } from "../text.js";
import { HOST_AND_PORT } from "../url.js";
import { invalid, type Cause } from "./cause.js";
import { causeOfDate } from "./date-causes.js";
import { causeOfInteger, causeOfNumber } from "./numeral-causes.js";
import type { ScalarShape } from "../structures/shape.js";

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

export function causeOfScalar(shape: ScalarShape, input: unknown, options: Options | undefined): Cause {
  const { kind, cause, localCause } = shape;
  const ofKind = causeOfKind(input);
  if (ofKind) return ofKind;
  if (kind === "class" || kind === "custom") return invalid("its parser refused it");
  if (textOf(input).length > MAX_TEXT_LENGTH) return invalid(`it is over ${MAX_TEXT_LENGTH} characters long`);
  const text = numeralOf(input);
  if (cause) return cause(text, input, options);
  if (localCause && options?.locale && typeof input === "string") return localCause(kind, text, options.locale);
  switch (kind) {
    case "integer":
    case "bigint":
      return causeOfInteger(text, typeof input !== "string");
    case "number":
    case "float32":
    case "decimal":
      return causeOfNumber(text);
    case "date":
      return causeOfDate(text.toLowerCase());
    case "char":
      return invalid("it has several code points");
    case "uuid":
      return invalid(
        /^[\da-f]{32}$/i.test(text.replace(/[-{}()]/g, ""))
          ? "a dash or bracket is misplaced"
          : "it does not have 32 hex digits",
      );
    case "url":
      return invalid(reasonOfUrl(text));
    default:
      return invalid("it is none of these");
  }
}

function reasonOfUrl(text: string): string {
  if (HOST_AND_PORT.test(text)) return "it is a host and port with no scheme. Start it with its scheme and two slashes";
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return "it is malformed";
  // After a scheme alone, the first step of a path would be read as the host.
  return "it has no scheme. Write it in full, with its scheme and host";
}
