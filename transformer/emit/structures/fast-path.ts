// The emitted code that reads the common valid inputs. A fast path gives the walker's answer or `undefined`, after which
// the walker is asked. Only that of a scalar, or of a flat record with exact keys, can be complete and need no walker.
import { depthOf, isScalar, partsOfDescription, presentOf, type Description } from "../../describe/description.js";
import type { KnownOptions } from "../../site/known-options.js";
import { attempt, mayHave, once, type Context } from "../context.js";
import { isOverridden } from "../scalars/custom.js";
import { emitRecord } from "./record.js";
import { hasRivals } from "./rivals.js";
import { emitSequence } from "./sequence.js";

/**
 * Where a type stands. The options `keys`, `prefix` and `fields` bind the keys of the `"whole"` input and of a list's
 * `"element"`. The keys of a record that is a `"field"` are exact, or have been bound with those of its holder.
 */
export type Position = "whole" | "element" | "field";

/** Stands for a `source` that only the call knows. Its fast path asks the source about all but plain text. */
export const ANY_SOURCE = "any";

/** What the fast paths take for granted. Options that are not known lead here only if they configure nothing. */
export function knownOf({ site }: Context): KnownOptions {
  return site.known ?? {};
}

/** `undefined` means that only the call can tell. */
export function isLoose(context: Context): boolean | undefined {
  const { source, keys } = knownOf(context);
  if (!context.site.known) return mayHave(context, "keys") ? undefined : false;
  if (source === ANY_SOURCE) return undefined;
  return keys === undefined ? source === "env" || source === "table" : keys === "loose";
}

export function holdsRecords(type: Description): boolean {
  return partsOfDescription(type).some(({ kind }) => kind === "record");
}

/**
 * An expression for the value of `input` or for `undefined`, or no expression where the type has no fast path.
 * A record that is sure to be invalid gives `ifInvalid`.
 */
export function emitAttempt(
  context: Context,
  type: Description,
  input: string,
  position: Position,
  ifInvalid = "undefined",
): string | undefined {
  const present = presentOf(type);
  if (depthOf(type) === 0) {
    const parsed = attempt(context, type, input);
    const isPlain = (): string => `${context.scope.helper("$isPlainText")}(${input})`;
    return needsGuard(context, present) ? `(${isPlain()} ? ${parsed} : undefined)` : parsed;
  }
  if (present.kind === "union") {
    const scalars = present.members.filter((member) => depthOf(member) === 0);
    // Text is no record, and beside `string` no list either.
    const onlyScalarsTakeText =
      scalars.some(({ kind }) => kind === "string") || !present.members.some(({ kind }) => kind === "sequence");
    if (scalars.length > 0 && onlyScalarsTakeText && !knownOf(context).source) {
      const [first, second] = scalars;
      const ofText: Description = first && !second ? first : { ...present, members: scalars };
      return `(typeof ${input} === "string" ? ${attempt(context, ofText, input)} : undefined)`;
    }
    // Members that a tag or a length tells apart never take the same input, so the first that succeeds is the answer.
    if (hasRivals(present) || knownOf(context).source || scalars.length > 0) return undefined;
    const place = position === "field" ? "element" : position;
    const attempts = present.members.flatMap(
      (member) => (isBindable(context, position) && emitAttempt(context, member, input, place)) || [],
    );
    return attempts.length > 0 ? attempts.join(" ?? ") : undefined;
  }
  const name = once(context, present, `fast ${position}`, () => {
    if (present.kind === "record") return emitRecord(context, present, position, false);
    const isReadable = present.kind === "sequence" && (!holdsRecords(present) || isBindable(context, position));
    return isReadable ? emitSequence(context, present, position) : undefined;
  });
  return name && `${name}(${input}, ${ifInvalid}, options)`;
}

/** `prefix` and `fields` are those of the outermost records, so a record further in cannot bind its keys by them. */
function isBindable(context: Context, position: Position): boolean {
  const { prefix, fields } = knownOf(context);
  return position !== "field" || (prefix === undefined && fields === undefined);
}

/** A source leaves alone the plain text that a scalar accepts. These types accept no other, and a table adds only. */
function needsGuard(context: Context, type: Description): boolean {
  const { source } = knownOf(context);
  if (!source || source === "table") return false;
  return (
    !isScalar(type) ||
    isOverridden(context, type) ||
    !["integer", "number", "boolean", "date", "file"].includes(type.kind)
  );
}
