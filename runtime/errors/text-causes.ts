// Why a text failed one of its checks. No text here may hold an example value, which could be the input.
import { hasLength, MAX_EMAIL_LENGTH } from "../scalars/checked-text.js";
import { MAX_TEXT_LENGTH } from "../scalars/text.js";
import { parseUrl } from "../scalars/url.js";
import { urlCause } from "./built-in-causes.js";
import { invalid, type Cause } from "./cause.js";

export function causeOfLongText(): Cause {
  return invalid(`it is over ${MAX_TEXT_LENGTH} characters long`);
}

export function causeOfLength(text: string, min: number): Cause {
  return { code: "range", reason: hasLength(text, min) ? "it is too long" : "it is too short" };
}

export function causeOfEmail(text: string): Cause {
  if (text.length > MAX_EMAIL_LENGTH) return invalid(`it is over ${MAX_EMAIL_LENGTH} characters long`);
  const signs = text.split("@").length - 1;
  if (signs !== 1) return invalid(signs === 0 ? "it has no @" : "it has more than one @");
  if (/[^\x21-\x7e]/.test(text)) return invalid("it has a space, or a character that is not ASCII");
  return invalid("the name before its @, or the domain after it, is not valid");
}

export function causeOfUrlText(text: string): Cause {
  return parseUrl(text) ? invalid("it has another scheme") : urlCause(text);
}

export function causeOfMismatch(): Cause {
  return invalid("it does not match");
}
