import type { Options } from "../options.js";
import { SetupError } from "../setup-error.js";
import { elementAt, type Shape } from "../structures/shape.js";
import { tagOf } from "../scalars/text.js";

/** TypeScript takes any object with a class's fields for that class, so a default is checked here. */
export function checkInstances(shape: Shape, fallback: unknown, options: Options | undefined): void {
  if (hasItsInstances(shape, fallback, options)) return;
  throw new SetupError(
    `inline-parse: the default for ${shape.expected} is or holds a plain object in place of an instance. Pass an instance of the class.`,
  );
}

function hasItsInstances(shape: Shape, value: unknown, options: Options | undefined): boolean {
  if (typeof value !== "object" || value === null) return true;
  const holds = (part: Shape | undefined, inner: unknown): boolean => !part || hasItsInstances(part, inner, options);
  switch (shape.kind) {
    case "record":
      return Object.entries(value).every(([key, inner]) =>
        holds(shape.fields.find(([name]) => name === key)?.[1] ?? shape.rest, inner),
      );
    case "sequence": {
      const items: unknown[] = Array.isArray(value) || value instanceof Set ? [...value] : [];
      return items.every((item, at) => holds(elementAt(shape, at, items.length), item));
    }
    case "union": {
      const owners = shape.members.filter((member) => mayOwn(member, value));
      return owners.length === 0 || owners.some((member) => holds(member, value));
    }
    default:
      return shape.isInstance?.(value, options) ?? true;
  }
}

function mayOwn(shape: Shape, value: object): boolean {
  const { kind } = shape;
  if (shape.cause) return shape.parse(value, undefined, undefined) === value;
  const tag = tagOf(value).toLowerCase();
  if (kind === "sequence") return tag === "array" || tag === "set";
  return kind === "class" || kind === "custom" || (kind === "record" ? tag === "object" : kind === tag);
}
