// Where emitted code enters the walker, for the calls that report no issues.
import type { Options } from "../options.js";
import { SetupError } from "../setup-error.js";
import { looseKeysOf, type Reader } from "./reader.js";
import type { Shape } from "./shape.js";
import { INVALID, prepare, resultOf, valueOf, wholeOf } from "./walk.js";

/** `to`. A record's fallback is a template. */
export function readOr(shape: Shape, input: unknown, options?: Options, reader?: Reader, fallback?: unknown): unknown {
  return valueOf(prepare(wholeOf(shape, input, options, reader, fallback))) ?? fallback;
}

/** `tryTo`, but with `INVALID` for an input that is refused. */
export function read(shape: Shape, input: unknown, options?: Options, reader?: Reader): unknown {
  return resultOf(prepare(wholeOf(shape, input, options, reader)));
}

/** One field of a record whose keys emitted code has matched itself. `standIn` is the template's value for it. */
export function readField(
  shape: Shape,
  input: unknown,
  options: Options | undefined,
  reader: Reader | undefined,
  isOptional?: boolean,
  template?: object | true,
  standIn?: unknown,
): unknown {
  const field = wholeOf(shape, input, options, reader, template ? standIn : undefined);
  field.key = "";
  field.isOptional = isOptional;
  field.hasTemplate = !!template;
  return resultOf(prepare(field));
}

export function orUndefined(result: unknown): unknown {
  return result === INVALID ? undefined : result;
}

/** Whether options that were not known at build time ask for more than the plain compiled code does. */
export function needsWalker(options: Options | undefined): boolean {
  return (
    options?.source !== undefined ||
    options?.prefix !== undefined ||
    options?.fields !== undefined ||
    options?.missing !== undefined
  );
}

export function hasOnlySource({ prefix, fields, missing }: Options): boolean {
  return prefix === undefined && fields === undefined && missing === undefined;
}

export function isLoose(options: Options | undefined, reader: Reader): boolean {
  return looseKeysOf(wholeOf({}, undefined, options, reader)) !== undefined;
}

export function checkSource(options: Options | undefined): void {
  const source = options?.source;
  if (source === undefined || ["form", "env", "table", "query"].includes(source)) return;
  throw new SetupError('inline-parse: the source is unknown. Pass "form", "env", "table" or "query".');
}

/** Runs a check of the options on those of each field, at any depth. */
export function checkFields(options: Options | undefined, check: (options: Options) => void): void {
  for (const field of Object.values(options?.fields ?? {})) {
    if (!field) continue;
    check(field);
    checkFields(field, check);
  }
}
