// Checks of `options.default`, made only where it is needed.
import type { Options } from "../options.js";
import { ownField } from "../read/copy.js";
import { elementAt, type ListShape } from "../read/list.js";
import { isRequired, type RecordShape } from "../read/record.js";
import type { Part } from "../read/walk.js";
import { isMissing, tagOf } from "../scalars/text.js";
import { SetupError } from "../setup-error.js";
import type { Explained } from "./cause.js";

/** A default that lacks a required field does not create an optional record that no key fills. */
export function dropPartialDefault(record: Part): void {
  if (!isRequired(record) && isMissing(record.input) && !isWhole(record.shape, record.standIn))
    record.standIn = undefined;
}

function isWhole(shape: Partial<RecordShape>, value: unknown): boolean {
  const { fields, rest } = shape;
  if (!fields || rest || value === null) return value !== undefined;
  if (typeof value !== "object" && !shape.holdsDefault) return false;
  return fields.every(([key, field, isOptional]) => {
    return isOptional || field.absent || "initial" in field || isWhole(field, ownField(value ?? {}, key));
  });
}

/** TypeScript takes any object with a class's fields for that class, so a default is checked here. */
export function checkInstances({ shape, standIn, input, options, settled }: Part<Explained>): void {
  if (settled || !isMissing(input) || hasItsInstances(shape, standIn, options)) return;
  throw new SetupError(
    `inline-parse: the default for ${shape.expected} is or holds a plain object in place of an instance. Pass an instance of the class.`,
  );
}

function hasItsInstances(shape: Explained, value: unknown, options: Options | undefined): boolean {
  if (typeof value !== "object" || value === null) return true;
  const holds = (part: Explained | undefined, inner: unknown): boolean =>
    !part || hasItsInstances(part, inner, options);
  const { fields, members, rest } = shape;
  if (fields) {
    return Object.entries(value).every(([key, inner]) =>
      holds(fields.find(([name]) => name === key)?.[1] ?? rest, inner),
    );
  }
  if (members) {
    const owners = members.filter((member) => mayOwn(member, value));
    return owners.length === 0 || owners.some((member) => holds(member, value));
  }
  if (shape.kind !== "sequence") return shape.isInstance?.(value, options) ?? true;
  const items: unknown[] = Array.isArray(value) || value instanceof Set ? [...value] : [];
  // The kind has said what it is.
  return items.every((item, at) => holds(elementAt(shape as ListShape, at, items.length), item));
}

function mayOwn(shape: Explained, value: object): boolean {
  const { kind } = shape;
  if (shape.cause) return shape.parse?.(value, undefined, undefined) === value;
  const tag = tagOf(value).toLowerCase();
  if (kind === "sequence") return tag === "array" || tag === "set";
  return kind === "class" || kind === "custom" || (kind === "record" ? tag === "object" : kind === tag);
}
