// The query of a URL. A blank clears a field, as in a form, but a key that is absent says nothing.
import { copyOf } from "../items.js";
import { openJson, readJson } from "../json.js";
import type { ListShape } from "../list.js";
import type { Source } from "../reader.js";
import { trialOf, valueOf, type Part } from "../walk.js";
import { isBlank, settleBlank, settleBlankList } from "./form.js";

interface QueryList extends ListShape {
  /** It is a tuple, or no element can hold a comma. */
  splitsInQuery?: boolean;
}

export const QUERY: Source = { prepare, open, itemsOf, clearsBlanks: true };

/** `emit/query/reading.ts` holds the fast path of these rules, for a field that is a single value. */
function prepare(part: Part): void {
  const { shape, input, key, isJson, isOptional } = part;
  const isField = typeof key === "string";
  if (isJson && shape.hasEmptyText && typeof input === "string") {
    if (input === "") part.settled = { value: "" };
  } else if (isBlank(input)) {
    part.settled = settleBlank(part);
    if (isField && shape.absent === "undefined") part.settled ??= { value: valueOf(trialOf(part)) };
  } else if (isField && !isJson) part.settled = settleBlankList(part);
  else if (isField && input === null && (isOptional || shape.absent)) {
    part.settled = { value: shape.absent === "null" ? null : undefined };
  }
}

function open(record: Part, text: string): object | undefined {
  if (record.key !== undefined || startsAsJsonObject(text)) return openJson(record, text, "{");
  return record.shape.absent && isBlank(text) ? undefined : paramsOf(text);
}

function itemsOf(
  list: Part<QueryList>,
  standard: (list: Part<ListShape>) => unknown[] | undefined,
): unknown[] | undefined {
  const { input, shape, options } = list;
  if (typeof input !== "string" || shape.splitsInQuery || options?.separator !== undefined) return standard(list);
  const json = openJson(list, input, "[");
  // JSON that starts with a bracket is an array.
  return json ? copyOf(json as unknown[]) : isBlank(input) ? undefined : [input];
}

export function startsAsJsonObject(input: unknown): input is string {
  return typeof input === "string" && input.trim()[0] === "{";
}

/** The pairs of a query string or of a URL. Any other input, and JSON text, is given back. */
export function paramsOf<Input>(input: Input): Input | URLSearchParams {
  if (typeof input !== "string" || startsAsJsonObject(input)) return input;
  return new URLSearchParams(/^(?:[a-z][a-z\d+.-]*:\/)?\/[^#?]*([^#]*)/i.exec(input)?.[1] ?? input);
}

export function jsonObjectOf(text: string): object | undefined {
  return readJson(text, "{");
}
