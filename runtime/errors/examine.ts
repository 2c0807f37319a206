import { copy } from "../structures/copy.js";
import { valueOf, type Part } from "../structures/parts.js";
import type { Explained } from "../structures/shape.js";
import { isMissing } from "../scalars/text.js";
import type { Place } from "./report.js";
import { causeOfScalar } from "./scalar-causes.js";

/**
 * Gives the value, or adds to the report. The verdict on each part is that of its parser: this only fills in defaults
 * and finds out what went wrong. A shape brings the code for its own kind, so a program holds that of no other.
 */
export function examine(part: Part<Explained>, place: Place, isRefused?: boolean): unknown {
  const { shape, input, options, settled } = part;
  const { report, path, fallback } = place;
  if (settled) return settled.value;
  // A record's default fills it field by field.
  if (shape.kind === "record" && !shape.rest && typeof fallback === "object" && fallback !== null) {
    return shape.examine?.(part, place, examine);
  }
  const value = isRefused ? undefined : valueOf(part);
  if (value !== undefined) return value;

  if (!isMissing(input)) {
    if (shape.examine) return shape.examine(part, { report, path }, examine);
    if (shape.kind === "choice") report.literalMisses++;
    return report.add(path, part, () => causeOfScalar(shape, input, options));
  }
  if (fallback !== undefined) {
    shape.checkDefault?.(shape, fallback, options);
    return copy(fallback, shape.depth ?? 0);
  }
  if (shape.absent === "null" && (input === null || !part.isOptional)) return null;
  if (part.isOptional || shape.absent) return undefined;
  return report.add(path, part, () => ({ code: "missing", reason: "it is missing" }));
}
