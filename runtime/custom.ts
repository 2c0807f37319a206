import { SetupError } from "./setup-error.js";
import { sharedState, type CustomParser } from "./shared-state.js";
import { textOf } from "./text.js";

/** A class, the name of a `Custom` type, or the name of a built-in type after `~`. */
type Key = object | string;
type Class = abstract new (...values: never[]) => unknown;

let known: Map<Key, CustomParser> | undefined;
const running = /* @__PURE__ */ new Set<Key>();

function parsers(): Map<Key, CustomParser> {
  return (known ??= sharedState().parsers ??= new Map<Key, CustomParser>());
}

export function registerParser(key: Key, parse: CustomParser): void {
  if (typeof parse !== "function") throw new SetupError("inline-parse: register takes a function that parses text.");
  parsers().set(key, parse);
}

/** `name` is the type as the program wrote it. */
export function registeredParser(key: Key, name: string): CustomParser {
  const parse = parsers().get(key);
  if (parse) return parse;
  throw new SetupError(
    `inline-parse: no parser is registered for ${name}. Call register<${name}>(parse) before this call runs.`,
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

/** Asks the parser that overrides a built-in type. Its own calls for that type get the built-in one. */
export function parseOverridden(input: unknown, key: string): unknown {
  const parse = parsers().get(key);
  if (!parse || running.has(key)) return undefined;
  running.add(key);
  try {
    return parseCustom(input, parse);
  } finally {
    running.delete(key);
  }
}
