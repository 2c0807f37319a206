// The value of a record under `source`, `prefix` and `fields`. Most fields need none of their rules.
import { INVALID } from "../structures/assemble.js";
import { setField } from "../structures/copy.js";
import { inputsOf, type Part, type Reading } from "../structures/parts.js";
import type { Field, RecordShape } from "../structures/shape.js";
import { applySettings, enter, finish, settingsAt } from "./configured-fields.js";
import type { Source } from "./source.js";

/**
 * Gives what assembling the parts of `configuredFieldsOf` would, but makes a part only where a rule may apply, and asks
 * `resultOf` for its value. That is exact, since no source changes plain text that a scalar's parser accepts.
 */
export function readRecord(
  shape: RecordShape<unknown>,
  record: Part,
  source: Source | undefined,
  resultOf: (field: Part) => unknown,
): object | undefined {
  const { fields } = shape;
  const inside = enter(record);
  const values = inside && inputsOf(shape, inside);
  if (!values) return undefined;
  // The options stand after the inputs.
  const options = values[fields.length] as Reading;
  for (let at = 0; at < fields.length; at++) {
    // The index is within the fields. An array pattern would go through an iterator.
    const { 0: key, 1: own, 2: isOptional } = fields[at] as Field;
    const input = values[at];
    const settings = settingsAt(record, key);
    let value = !settings && !own.depth && isPlainText(input) ? own.parse(input, undefined, options) : undefined;
    if (value === undefined) {
      const part = { shape: own, input, options, key, isOptional };
      if (settings) applySettings(part, settings);
      if (source) finish(part, record, source);
      value = resultOf(part);
      if (value === INVALID) return undefined;
    }
    values[at] = value;
  }
  return shape.build ? shape.build(values) : build(fields, values);
}

/** Neither blank nor quoted: both quotes come before `(`, and white space before it or from U+00A0 on. */
function isPlainText(input: unknown): boolean {
  const first = typeof input === "string" && input !== "" ? input.charCodeAt(0) : 0;
  return first >= 0x28 && first < 0xa0;
}

/** For the shapes inside a union's own parser, which calls with no source may share. */
function build(fields: Field[], values: unknown[]): object {
  const result = {};
  fields.forEach(([key, , isOptional], at) => {
    if (values[at] !== undefined || !isOptional) setField(result, key, values[at]);
  });
  return result;
}
