import { SetupError } from "../setup-error.js";
import { sharedState, type CustomParser } from "../shared-state.js";
import { textOf } from "./text.js";

/** A class, the name of a `Custom` type, or the name of a built-in type after `~`. */
type Key = object | string;
type Class = abstract new (...values: never[]) => unknown;

let known: Map<Key, CustomParser> | undefined;
const running = /* @__PURE__ */ new Set<Key>();

function parsers(): Map<Key, CustomParser> {
  return (known ??= sharedState().parsers ??= new Map<Key, CustomParser>());
}

export function registerParser(key: Key, parse: CustomParser, typeArguments?: string): void {
  if (typeof parse !== "function") throw new SetupError("inline-parse: register takes a function that parses text.");
  const generic = (sharedState().genericParsers ??= new Map<Key, Map<string, CustomParser>>());
  if (typeArguments === undefined) generic.delete(key);
  else {
    const forAll = parsers().get(key);
    const byArguments = generic.get(key) ?? new Map<string, CustomParser>(forAll && [["any", forAll]]);
    generic.set(key, byArguments.set(typeArguments, parse));
  }
  parsers().set(key, parse);
}

/** For a class whose type arguments no field shows: the parser registered for those, or for all. */
export function registeredParserFor(key: Key, name: string, typeArguments: string): CustomParser {
  const byArguments = sharedState().genericParsers?.get(key);
  const parse = byArguments ? (byArguments.get(typeArguments) ?? byArguments.get("any")) : parsers().get(key);
  if (parse) return parse;
  throw unregistered(name);
}

/** `name` is the type as the program wrote it, and `fields` the union of a class's keys. */
export function registeredParser(key: Key, name: string, fields?: string): CustomParser {
  const parse = parsers().get(key);
  if (parse) return parse;
  const asRecord = fields ? ` To read its fields into a plain record, parse Pick<${name}, ${fields}>.` : "";
  throw unregistered(name, asRecord);
}

function unregistered(name: string, advice = ""): SetupError {
  return new SetupError(
    `inline-parse: no parser is registered for ${name}. Call register<${name}>(parse) before this call runs.${advice}`,
  );
}

/** Gives a user's parser the trimmed text of any primitive that is not missing. An instance of `type` passes through. */
export function parseCustom(input: unknown, parse: CustomParser, type?: Class): unknown {
  try {
    if (type && input instanceof type) return input;
    const text = textOf(input).trim();
    return text === "" ? undefined : (parse(text) ?? undefined);
  } catch (error) {
    // A mistake in the program must not pass for a bad input.
    if (error instanceof SetupError) throw error;
    return undefined;
  }
}

/** For a type with several names: the one result that each other parser also gives, or leaves as it is. */
export function parseCustoms(input: unknown, all: CustomParser[]): unknown {
  const results = all.map((parse) => parseCustom(input, parse));
  const agreed = [...new Set(results)].filter((value) =>
    all.every((parse, index) => results[index] === value || parseCustom(value, parse) === value),
  );
  const [only, second] = agreed.filter((value) => value !== undefined);
  return second === undefined ? only : undefined;
}

/** Whether `parseOverridden` would ask a parser. */
export function hasOverride(key: Key): boolean {
  return parsers().has(key) && !running.has(key);
}

/** Asks the parser that overrides a built-in type. Its own calls for that type get the built-in one. */
export function parseOverridden(input: unknown, key: Key): unknown {
  const parse = parsers().get(key);
  if (!parse || running.has(key)) return undefined;
  running.add(key);
  try {
    return parseCustom(input, parse);
  } finally {
    running.delete(key);
  }
}
