import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import type { Description } from "./description.js";
import { Refusal } from "./refusal.js";

/** Where in a call's type the description has got to. */
export interface Place {
  compiler: Compiler;
  /** Field names, `[]` for an element, and `*` for a dictionary's value. */
  path: readonly string[];
  /** The lists and records that hold this place, by which a recursive type is known. */
  holders: readonly ts.Type[];
}

/** Describes a field or an element, which must be each of `types`. */
export type DescribeInner = (step: string, ...types: ts.Type[]) => Description;

export function refusalAt({ compiler, path }: Place, type: ts.Type, reason: string, remedy: string): Refusal {
  const location = path.length > 0 ? ` at ${path.join(".").replaceAll(".[]", "[]")}` : "";
  return new Refusal(`cannot parse ${compiler.checker.typeToString(type)}${location}: ${reason}`, remedy);
}

/** The checker names a property whose key is a symbol `__@iterator@90`, which is shown as `[Symbol.iterator]`. */
export function shownKeyOf(name: string): string {
  const [, symbol] = /^(?:__|\W)@([^@]+)(?:@\d+)?$/.exec(name) ?? [];
  if (symbol === undefined) return name;
  return typeof Reflect.get(Symbol, symbol) === "symbol" ? `[Symbol.${symbol}]` : `[${symbol}]`;
}

export const MAX_DEPTH = 128;
const MAX_REPEATS = 32;

/** A generic type that grows as it recurs never meets itself again, so depth has to stop it. */
export function isTooDeep(type: ts.Type, holders: readonly ts.Type[]): boolean {
  if (holders.length <= MAX_REPEATS) return false;
  const symbol = type.getSymbol();
  return holders.length > MAX_DEPTH || holders.filter((holder) => holder.getSymbol() === symbol).length > MAX_REPEATS;
}
