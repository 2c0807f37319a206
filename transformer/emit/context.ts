import { partsOfDescription, readsNumerals, type Description } from "../describe/description.js";
import type { Reach } from "../site/reach.js";
import type { Scope } from "./scope.js";
import { pascalCase } from "./source.js";

export interface Context {
  scope: Scope;
  overrides: readonly string[];
  classes: ReadonlyMap<string, Reach>;
  mayHaveLocale: boolean;
  mayHaveZone: boolean;
  /** Emits a part of the type, and gives the name of its parser. */
  parserOf(description: Description): string;
}

/**
 * Every parser has this one shape: it gives a value, or `fallback` for a missing or invalid input. That makes it the
 * whole of `to`, and with no fallback the whole of `tryTo`.
 */
export function defineParser(context: Context, type: Description, body: string): string {
  const parameters = takesOptions(context, type) ? "input, fallback, options" : "input, fallback";
  return context.scope.define(`to${pascalCase(type.name)}`, parameters, body);
}

/** An expression that gives the value of `input`, or `undefined`. */
export function attempt(context: Context, type: Description, input = "input"): string {
  return `${context.parserOf(type)}(${input}${takesOptions(context, type) ? ", undefined, options" : ""})`;
}

export function takesOptions(context: Context, type: Description): boolean {
  return partsOfDescription(type).some((part) => {
    if (part.kind === "class") return context.classes.get(part.origin)?.from === "call";
    return part.kind === "sequence" || part.kind === "record" || isRegional(context, part);
  });
}

/** Whether the options of this call can change how a scalar is read. */
export function isRegional({ mayHaveLocale, mayHaveZone }: Context, type: Description): boolean {
  return type.kind === "date" ? mayHaveLocale || mayHaveZone : mayHaveLocale && readsNumerals(type);
}

/** Statements that parse a field or an element into the variable `value`, or give up on the whole. */
export function emitPart(
  context: Context,
  type: Description,
  input: string,
  value: string,
  isOptional: boolean,
): string {
  const parsed = attempt(context, type, input);
  if (!isOptional && type.kind !== "nullable")
    return `const ${value} = ${parsed};\nif (${value} === undefined) return fallback;`;
  const isMissing = `${context.scope.helper("$isMissing")}(${input})`;
  const becomesNull = !isOptional && type.kind === "nullable" && type.absent === "null";
  return `const ${value} = ${parsed}${becomesNull ? " ?? null" : ""};
    if (${value} === ${becomesNull ? "null" : "undefined"} && !${isMissing}) return fallback;`;
}
