import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf, partsOf } from "../compiler/syntax.js";
import { propertiesOf } from "../compiler/types.js";
import type { Member } from "./description.js";

/** A member of each of `Number`, `String`, `BigInt`, `Date` and `URL`, whose declaration leads back to it. */
const TELLING_KEYS = new Set(["toFixed", "charCodeAt", "valueOf", "getTime", "searchParams"]);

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

/**
 * The primitive, `Date` or `URL` of which a mapped type such as `Readonly` has made a list of members, and the members
 * that came from elsewhere. A mapping that drops a member, or changes one to what the original is not, has no original.
 */
export function originalOf(compiler: Compiler, type: ts.Type): { original: ts.Type; extras: ts.Symbol[] } | undefined {
  const { checker } = compiler;
  const properties = propertiesOf(compiler, type);
  for (const telling of properties.filter(({ name }) => TELLING_KEYS.has(name))) {
    const original = ownerOf(compiler, telling);
    if (!original) continue;
    const members = new Map(propertiesOf(compiler, original).map((member) => [keyOf(member), member]));
    const kept = properties.filter((property) => members.has(keyOf(property)));
    if (kept.length < members.size) continue;
    const mapped = compiler.typesOf(kept);
    const isTrue = compiler
      .typesOf(kept.flatMap((property) => members.get(keyOf(property)) ?? []))
      .every((own, index) => checker.isTypeAssignableTo(own, mapped[index] ?? own));
    if (isTrue) return { original, extras: properties.filter((property) => !members.has(keyOf(property))) };
  }
  return undefined;
}

function keyOf({ escapedName }: ts.Symbol): string {
  return String(escapedName);
}

function ownerOf(compiler: Compiler, member: ts.Symbol): ts.Type | undefined {
  const { checker } = compiler;
  const [declaration] = compiler.declarationsOf(member);
  const name = declaration && partsOf(declaration.parent).name;
  switch (nameOf(compiler, name)) {
    case "Number":
      return checker.getNumberType();
    case "String":
      return checker.getStringType();
    case "BigInt":
      return checker.getBigIntType();
    default: {
      const symbol = name && checker.getSymbolAtLocation(name);
      const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
      return declared && describeBuiltIn(compiler, declared) ? declared : undefined;
    }
  }
}
