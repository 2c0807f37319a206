import { ownField, setField } from "../structures/copy.js";
import { NO_FIELDS, partsOf, valueOf, type Part } from "../structures/parts.js";
import type { Explained } from "../structures/shape.js";
import { isMissing } from "../scalars/text.js";
import { invalid, UNSPECIFIC, type Cause } from "./cause.js";
import type { Examine, Place } from "./report.js";
import { causeOfKind } from "./scalar-causes.js";

export function examineRecord(record: Part<Explained>, { report, path, fallback }: Place, examine: Examine): unknown {
  const fields = partsOf(isMissing(record.input) ? { ...record, input: NO_FIELDS } : record);
  if (!fields) return report.add(path, record, () => causeOfRecord(record));
  const reported = report.count;
  // With no defaults to fill in, the record has been refused, and nobody gets a result.
  const result = fallback ? {} : undefined;
  for (const field of fields) {
    // The parts of a record have text as their keys.
    const key = field.key as string;
    const own = fallback && ownField(fallback, key);
    const value =
      (own ? undefined : valueOf(field)) ??
      examine(field, { report, path: path.length > 0 ? [...path, key] : [key], fallback: own }, !own);
    if (result && (value !== undefined || !field.isOptional)) setField(result, key, value);
  }
  // A getter or a user's parser may answer differently the second time. The first verdict stands.
  return result ?? (report.count === reported ? report.add(path, record, () => invalid(UNSPECIFIC)) : undefined);
}

function causeOfRecord({ shape, input, options }: Part<Explained>): Cause {
  const ofText = options?.source === "env" ? "it is not a JSON object" : "it is a single value";
  return shape.kindCause?.(input) ?? causeOfKind(input) ?? invalid(ofText);
}
