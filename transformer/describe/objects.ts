import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is } from "../compiler/syntax.js";
import type { Member } from "../description.js";
import type { Place } from "./place.js";
import { unparsable } from "./unparsable.js";

export function describeObject(place: Place, whole: ts.Type, bases: ts.Type[]): Member {
  for (const base of bases) {
    const builtIn = describeBuiltIn(place.compiler, base);
    if (builtIn) return bases.length > 1 ? { ...builtIn, branded: true } : builtIn;
  }
  throw unparsable(place, whole);
}

export function describeBuiltIn(compiler: Compiler, type: ts.Type): Member | undefined {
  const { checker, SymbolFlags } = compiler;
  const symbol = type.getSymbol();
  if (symbol?.name !== "Date" && symbol?.name !== "URL") return undefined;
  const isGlobal = symbol === checker.resolveName(symbol.name, undefined, SymbolFlags.Type, false);
  if (symbol.name === "Date") return isGlobal ? { kind: "date", name: "Date" } : undefined;
  // Node declares the global class once more, in its `url` module.
  const isFromNode = compiler.declarationsOf(symbol).some(({ parent }) => {
    return is(compiler, parent.parent, "ModuleDeclaration") && /^(?:node:)?url$/.test(parent.parent.name.text);
  });
  return isGlobal || isFromNode ? { kind: "url", name: "URL" } : undefined;
}
