// For programs that 0.1.0 compiled, whose shapes do not name the code that explains them.
import type { ThrowOptions } from "../options.js";
import { readFields } from "../structures/fields.js";
import type { Shape } from "../structures/shape.js";
import type { Schema } from "../types.js";
import { charCause, dateCause, integerCause, urlCause, uuidCause } from "./built-in-causes.js";
import { examineRecord } from "./examine-record.js";
import { examineSequence } from "./examine-sequence.js";
import { examineUnion } from "./examine-union.js";
import { causeOfNumber } from "./numeral-causes.js";
import { standardOf, valueOrThrow, verdictOf } from "./verdicts.js";

const EXPLAINERS: Partial<Record<Shape["kind"], Partial<Shape>>> = {
  integer: { cause: integerCause },
  bigint: { cause: integerCause },
  number: { cause: causeOfNumber },
  float32: { cause: causeOfNumber },
  decimal: { cause: causeOfNumber },
  date: { cause: dateCause },
  char: { cause: charCause },
  uuid: { cause: uuidCause },
  url: { cause: urlCause },
  record: { examine: examineRecord, read: readFields },
  sequence: { examine: examineSequence },
  union: { examine: examineUnion },
};

export function valueOrThrowOfBare(shape: Shape, input: unknown, options?: ThrowOptions<unknown>): unknown {
  return valueOrThrow(completed(shape), input, options);
}

/** `checkSetUp` throws where a parser that the type needs is not registered, or an option is not valid. */
export function schemaOfBare(shape: Shape, options?: ThrowOptions<unknown>, checkSetUp?: () => void): Schema<unknown> {
  completed(shape);
  return standardOf((input) => {
    checkSetUp?.();
    return verdictOf(shape, input, options);
  });
}

function completed(shape: Shape): Shape {
  for (const inner of innerOf(shape)) if (inner) completed(inner);
  return Object.assign(shape, EXPLAINERS[shape.kind]);
}

function innerOf(shape: Shape): (Shape | undefined)[] {
  if (shape.kind === "record") return shape.fields.map(([, field]) => field);
  if (shape.kind === "sequence") return [...shape.leading, shape.rest, ...shape.trailing];
  return shape.kind === "union" ? shape.members : [];
}
