// `to`, `tryTo` and `canParse` under options that `configure` has made.
import { INVALID, resultOf } from "../structures/assemble.js";
import { copy, ownField } from "../structures/copy.js";
import { NO_FIELDS, valueOf, wholeOf, type Part, type Reading } from "../structures/parts.js";
import type { Outline } from "../structures/shape.js";

export function tryConfigured(shape: Outline, input: unknown, options: Reading): unknown {
  const result = resultOf(wholeOf(shape, input, options));
  return result === INVALID ? undefined : result;
}

export function canParseConfigured(shape: Outline, input: unknown, options: Reading): boolean {
  return resultOf(wholeOf(shape, input, options)) !== INVALID;
}

export function toConfigured(shape: Outline, input: unknown, options: Reading, fallback: unknown): unknown {
  const part = wholeOf(shape, input, options);
  return filledIn(part, fallback) ?? valueOf(part) ?? fallback;
}

/** A record whose fallback is a template, which stands in field by field. */
function filledIn(record: Part, template: unknown): object | undefined {
  const { shape, settled } = record;
  if (settled || shape.kind !== "record" || shape.rest || typeof template !== "object" || !template) return undefined;
  const reader = record.options?.["~reader"];
  const fill = (field: Part): unknown => fieldOf(field, ownField(template, String(field.key)));
  return reader?.recordOf(shape, record, fill) ?? reader?.recordOf(shape, { ...record, input: NO_FIELDS }, fill);
}

function fieldOf(part: Part, standIn: unknown): unknown {
  const { shape, input, settled, isOptional } = part;
  if (settled) return settled.value;
  const value = filledIn(part, standIn) ?? valueOf(part) ?? copy(standIn, shape.depth ?? 0);
  return value === undefined && isOptional && input === null && shape.absent === "null" ? null : value;
}
