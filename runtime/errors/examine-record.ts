import { ownField, setField } from "../structures/copy.js";
import { NO_FIELDS, partsOf, type Part } from "../structures/parts.js";
import type { Explained } from "../structures/shape.js";
import { isMissing } from "../text.js";
import { invalid, type Cause } from "./cause.js";
import type { Examine, Place } from "./report.js";
import { causeOfKind } from "./scalar-causes.js";

export function examineRecord(record: Part<Explained>, { report, path, fallback }: Place, examine: Examine): unknown {
  const fields = partsOf(isMissing(record.input) ? { ...record, input: NO_FIELDS } : record);
  if (!fields) return report.add(path, record, () => causeOfRecord(record));
  const result = {};
  for (const field of fields) {
    const key = String(field.key);
    const value = examine(field, { report, path: [...path, key], fallback: fallback && ownField(fallback, key) });
    if (value !== undefined || !field.isOptional) setField(result, key, value);
  }
  return result;
}

function causeOfRecord({ shape, input, options }: Part<Explained>): Cause {
  const ofText = options?.source === "env" ? "it is not a JSON object" : "it is a single value";
  return shape.kindCause?.(input) ?? causeOfKind(input) ?? invalid(ofText);
}
