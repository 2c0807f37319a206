import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { propertiesOf } from "../compiler/types.js";
import type { Brand } from "./brands.js";
import type { Member } from "./description.js";
import { refusalAt, type Place } from "./place.js";
import { BRANDED_SCALARS, SCALAR_KINDS, SCALARS } from "./scalars.js";

/** A member of each of `Number`, `String`, `BigInt`, `Date`, `URL`, `File`, `Blob` and the Temporal types, whose declaration leads back to it. */
const IDENTIFYING_KEYS = new Set([
  "toFixed",
  "charCodeAt",
  "valueOf",
  "getTime",
  "searchParams",
  "lastModified",
  "arrayBuffer",
  "equals",
]);

const TEMPORAL_KINDS = new Map(SCALAR_KINDS.map((kind) => [SCALARS[kind].temporal, kind]));

export function describeBuiltIn(compiler: Compiler, type: ts.Type): Member | undefined {
  const { checker, SymbolFlags } = compiler;
  const symbol = type.getSymbol();
  if (symbol && TEMPORAL_KINDS.has(symbol.name)) return describeTemporal(compiler, symbol);
  if (!symbol || !["Date", "URL", "File", "Blob"].includes(symbol.name)) return undefined;
  const { name } = symbol;
  const isGlobal = symbol === checker.resolveName(name, undefined, SymbolFlags.Type, false);
  if (name === "Date") return isGlobal ? { kind: "date", name } : undefined;
  // Node declares each global class once more, in one of its modules.
  const home = name === "URL" ? /^(?:node:)?url$/ : /^(?:node:)?buffer$/;
  const isFromNode = compiler.declarationsOf(symbol).some(({ parent }) => {
    return parent.parent && is(compiler, parent.parent, "ModuleDeclaration") && home.test(parent.parent.name.text);
  });
  if (!isGlobal && !isFromNode) return undefined;
  if (name === "URL") return { kind: "url", name };
  // With neither the DOM's types nor Node's, a global `File` is a record of the user's own.
  if (!checker.getPropertyOfType(type, "slice")) return undefined;
  return { kind: name === "File" ? "file" : "blob", name, ...(isFromNode && { takesParser: true }) };
}

/** Only the types of the global namespace. A polyfill's module declares its own, and a global may be an alias of that. */
function describeTemporal(compiler: Compiler, symbol: ts.Symbol): Member | undefined {
  const { checker, SymbolFlags } = compiler;
  const kind = TEMPORAL_KINDS.get(symbol.name);
  const namespace = checker.resolveName("Temporal", undefined, SymbolFlags.Namespace, false);
  const blocks: readonly ts.Node[] = namespace ? compiler.declarationsOf(namespace) : [];
  const isGlobal = compiler.declarationsOf(symbol).some(({ parent }) => blocks.includes(parent.parent));
  return kind && isGlobal ? { kind, name: `Temporal.${symbol.name}`, takesParser: true } : undefined;
}

/** What the package's brands make of a `Date`. */
export function withDateBrands(place: Place, whole: ts.Type, member: Member, brands: Brand[]): Member {
  if (member.kind !== "date") return member;
  const [scalar, other] = new Set(brands.flatMap(({ name }) => BRANDED_SCALARS.get(name) ?? []));
  if (other) throw refusalAt(place, whole, "its brands ask for different parsers", "Keep one of them");
  return scalar && SCALARS[scalar.kind].base === "object" ? { ...member, ...scalar } : member;
}

/**
 * The primitive or built-in object of which a mapped type such as `Readonly` has made a list of members, and the members
 * that came from elsewhere. A mapping that drops a member, or changes one to what the original is not, has no original.
 */
export function originalOf(compiler: Compiler, type: ts.Type): { original: ts.Type; extras: ts.Symbol[] } | undefined {
  const { checker } = compiler;
  const properties = propertiesOf(compiler, type);
  for (const identifying of properties.filter(({ name }) => IDENTIFYING_KEYS.has(name))) {
    const original = ownerOf(compiler, identifying);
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
  const name = declaration && namedChildrenOf(declaration.parent).name;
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
