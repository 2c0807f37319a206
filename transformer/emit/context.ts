import type { Description } from "../description.js";
import type { Scope } from "./scope.js";
import { pascalCase } from "./source.js";

export interface Context {
  scope: Scope;
  /** Emits a part of the type, and gives the name of its parser. */
  parserOf(description: Description): string;
}

/**
 * Every parser has this one shape: it gives a value, or `fallback` for a missing or invalid input. That makes it the
 * whole of `to`, and with no fallback the whole of `tryTo`.
 */
export function defineParser({ scope }: Context, description: Description, body: string): string {
  return scope.define(`to${pascalCase(description.name)}`, "input, fallback", body);
}
