import { childrenOf, type Description } from "../describe/description.js";
import { readsDay, readsNumerals } from "../describe/numerals.js";
import type { Reach } from "../site/reach.js";
import type { Scope } from "./scope.js";
import { pascalCase } from "./source.js";

export interface Context {
  scope: Scope;
  overrides: readonly string[];
  classes: ReadonlyMap<string, Reach>;
  mayHaveLocale: boolean;
  mayHaveZone: boolean;
  mayBeLoose: boolean;
  mayBeConfigured: boolean;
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
  if (type.kind === "sequence" || type.kind === "record") return true;
  if (type.kind === "class") return context.classes.get(type.origin)?.from === "call";
  return isRegional(context, type) || childrenOf(type).some((child) => takesOptions(context, child));
}

/** Emits each type once for each purpose, and for each kind of call that the context stands for. */
export function once(context: Context, type: Description, purpose: string, emit: () => string): string {
  const { scope, mayHaveLocale, mayHaveZone, mayBeLoose } = context;
  return scope.once(type, `${purpose} ${mayHaveLocale} ${mayHaveZone} ${mayBeLoose}`, emit);
}

/** Whether the options of this call can change how a scalar is read. */
export function isRegional({ mayHaveLocale, mayHaveZone }: Context, type: Description): boolean {
  if (type.kind === "date" || type.kind === "instant") return mayHaveLocale || mayHaveZone;
  return mayHaveLocale && (readsNumerals(type) || readsDay(type));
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
  if (isOptional || !includesNull(type)) {
    return `const ${value} = ${parsed}${orGivenNull(type, input)};
      if (${value} === undefined && !${isMissing}) return fallback;`;
  }
  return `const ${value} = ${parsed} ?? null;\nif (${value} === null && !${isMissing}) return fallback;`;
}

/** Follows the expression for an optional part, which is left out unless it was given as `null`. */
function orGivenNull(type: Description, input: string): string {
  return includesNull(type) ? ` ?? (${input} === null ? null : undefined)` : "";
}

export function includesNull(type: Description): boolean {
  return type.kind === "nullable" && type.absent === "null";
}
