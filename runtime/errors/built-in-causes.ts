// Why a text is not one of the first scalars, each in the form of a shape's `cause`.
import { HOST_AND_PORT } from "../scalars/url.js";
import { invalid, type Cause } from "./cause.js";
import { causeOfDate } from "./date-causes.js";
import { causeOfInteger } from "./numeral-causes.js";

export function integerCause(text: string, input: unknown): Cause {
  return causeOfInteger(text, typeof input !== "string");
}

export function dateCause(text: string): Cause {
  return causeOfDate(text.toLowerCase());
}

export function charCause(): Cause {
  return invalid("it has several code points");
}

export function uuidCause(text: string): Cause {
  const hasDigits = /^[\da-f]{32}$/i.test(text.replace(/[-{}()]/g, ""));
  return invalid(hasDigits ? "a dash or bracket is misplaced" : "it does not have 32 hex digits");
}

export function urlCause(text: string): Cause {
  if (HOST_AND_PORT.test(text)) {
    return invalid("it is a host and port with no scheme. Start it with its scheme and two slashes");
  }
  if (/^[a-z][a-z\d+.-]*:/i.test(text)) return invalid("it is malformed");
  // After a scheme alone, the first step of a path would be read as the host.
  return invalid("it has no scheme. Write it in full, with its scheme and host");
}
