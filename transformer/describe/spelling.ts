// The checker prints a type by its aliases, in an order of its own, and cuts it short. None of that suits a key.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { alternativesOf, elementsOf, ingredientsOf, isSequence, propertiesOf } from "../compiler/types.js";
import { compare } from "./sort-keys.js";

/** It ends a recursive type. What lies deeper is told apart by its name. */
const MAX_LEVELS = 3;

/** One text for a type, however it was written and whichever TypeScript read it. */
export function spellingOf(compiler: Compiler, type: ts.Type, levels = MAX_LEVELS): string {
  const alternatives = alternativesOf(compiler, type).map((alternative) => {
    const ingredients = ingredientsOf(compiler, alternative).map((part) => spellPart(compiler, part, levels));
    return ingredients.sort(compare).join("&");
  });
  return alternatives.sort(compare).join("|");
}

function spellPart(compiler: Compiler, type: ts.Type, levels: number): string {
  const { checker, SymbolFlags, TypeFlags } = compiler;
  if (levels === 0 || !(type.flags & TypeFlags.Object)) return checker.typeToString(type);
  const spell = (part: ts.Type): string => spellingOf(compiler, part, levels - 1);
  if (isSequence(compiler, type)) {
    const form = checker.isTupleType(type) ? compiler.elementFlagsOf(type).join() : "*";
    return `[${form}:${elementsOf(compiler, type).map(spell).join()}]`;
  }
  const properties = propertiesOf(compiler, type);
  const isClass = (type.getSymbol()?.flags ?? 0) & SymbolFlags.Class;
  // The name of a symbol's property holds a number that changes from build to build.
  const isField = ({ flags, name }: ts.Symbol): boolean => !(flags & SymbolFlags.Method) && !name.startsWith("__@");
  const isRecord = properties.length > 0 && properties.every(isField) && checker.getIndexInfosOfType(type).length === 0;
  if (isClass || !isRecord) return checker.typeToString(type);
  const fields = properties.map((property) => {
    const mark = property.flags & SymbolFlags.Optional ? "?" : "";
    return `${property.name}${mark}:${spell(checker.getTypeOfSymbol(property))}`;
  });
  return `{${fields.sort(compare).join()}}`;
}
