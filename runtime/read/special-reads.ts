// Ways to read a part that only a few types need.
import type { Options } from "../options.js";
import { isMissing } from "../scalars/text.js";
import { noteGrowth } from "./growth.js";
import type { Shape } from "./shape.js";
import { RAREST } from "./union.js";
import { rarely, valueOf, type Part } from "./walk.js";

interface ScalarShape extends Shape {
  /** `parse` without the spellings that a union tries last. */
  parseCommon?(input: unknown, fallback: undefined, options: Options | undefined): unknown;
  /** Those spellings wait for the other rare readings too, which an earlier release already took. */
  isRarest?: boolean;
}

/** The `read` of a scalar that a union or a list must know more of: whether its spelling was rare, and its value large. */
export function readScalar(part: Part<ScalarShape>): unknown {
  const { shape, input, options } = part;
  const common = shape.parseCommon?.(input, undefined, options);
  const value = common ?? shape.parse?.(input, undefined, options);
  if (shape.parseCommon && common === undefined) rarely(part, value, shape.isRarest ? RAREST : 1);
  if (typeof value === "string") noteGrowth(part.walk, value.length, input);
  return value;
}

/** A `WithDefault` in a call of `to` with no fallback. Its value comes before the zero value, which is the template there. */
export function beforeZero(shape: Shape): Shape {
  const read = (part: Part): unknown =>
    (part.standIn !== undefined || part.key === undefined) && isMissing(part.input)
      ? shape.initial?.(part.options)
      : valueOf({ ...part, shape });
  return { ...shape, read };
}
