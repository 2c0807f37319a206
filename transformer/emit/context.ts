import { childrenOf, type Description } from "../describe/description.js";
import { readsDay, readsNumerals } from "../describe/numerals.js";
import type { OptionName } from "../site/options.js";
import type { Reach } from "../site/reach.js";
import type { Site } from "../site/site.js";
import type { Scope } from "./scope.js";
import { pascalCase } from "./source.js";

export interface Context {
  scope: Scope;
  site: Site;
  overrides: readonly string[];
  classes: ReadonlyMap<string, Reach>;
  mayHaveLocale: boolean;
  mayHaveZone: boolean;
  /** What has been emitted for this call, by type and purpose. */
  emitted: Map<Description, Map<string, string | undefined>>;
  /** Leaves out the spellings that a union tries last. */
  isCommonOnly: boolean;
  /** Emits a scalar, or a union of scalars, and gives the name of its parser. */
  parserOf(description: Description, isCommonOnly?: boolean): string;
}

export function mayHave({ site }: Context, ...options: OptionName[]): boolean {
  return options.some((option) => site.mayHave.includes(option));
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
export function attempt(context: Context, type: Description, input = "input", parser = context.parserOf(type)): string {
  return `${parser}(${input}${takesOptions(context, type) ? ", undefined, options" : ""})`;
}

export function takesOptions(context: Context, type: Description): boolean {
  if (type.kind === "sequence" || type.kind === "record") return true;
  if (type.kind === "class") return context.classes.get(type.origin)?.from === "call";
  return isRegional(context, type) || childrenOf(type).some((child) => takesOptions(context, child));
}

/** Emits a part of a call's type once for each purpose, however many places share it. */
export function once<Result extends string | undefined>(
  { emitted }: Context,
  type: Description,
  purpose: string,
  emit: () => Result,
): Result {
  const results = emitted.get(type) ?? new Map<string, string | undefined>();
  emitted.set(type, results);
  if (!results.has(purpose)) results.set(purpose, emit());
  // One purpose always has one kind of result.
  return results.get(purpose) as Result;
}

/** Whether the options of this call can change how a scalar is read. */
export function isRegional({ mayHaveLocale, mayHaveZone }: Context, type: Description): boolean {
  if (type.kind === "date" || type.kind === "instant") return mayHaveLocale || mayHaveZone;
  return mayHaveLocale && (readsNumerals(type) || readsDay(type));
}

export function includesNull(type: Description): boolean {
  return type.kind === "nullable" && type.absent === "null";
}
