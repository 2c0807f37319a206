import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is } from "../compiler/syntax.js";
import type { Member } from "./description.js";
import { describeClass } from "./custom.js";
import type { DescribeInner, Place } from "./place.js";
import { describeRecord } from "./records.js";
import { describeSequence } from "./sequences.js";

/** `bases` are the object types that intersect in `whole`. Beside anything but a record, the others are a brand. */
export function describeObject(place: Place, whole: ts.Type, bases: ts.Type[], inner: DescribeInner): Member {
  const { compiler } = place;
  for (const base of bases) {
    const member =
      describeBuiltIn(compiler, base) ?? describeClass(compiler, base) ?? describeSequence(compiler, base, inner);
    if (member) return bases.length > 1 ? { ...member, branded: true } : member;
  }
  return describeRecord(place, whole, inner);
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
