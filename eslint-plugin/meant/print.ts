import type ts from "typescript";
import type { Names } from "./names.js";
import { BRAND_PREFIX, brandsOf, typeArgumentsOf, type Meant, type Tools } from "./types.js";

const DEEPEST = 12;

/** The type as source text, or `undefined` if some part of it has no name that this place could use. */
export function printMeant(tools: Tools, names: Names, whole: Meant): string | undefined {
  const { typescript: t, checker } = tools;
  let isWritable = true;
  let depth = 0;
  const giveUp = (): string => {
    isWritable = false;
    return "";
  };
  const listOf = (element: string): string => (/[|&]|^readonly /.test(element) ? `(${element})[]` : `${element}[]`);

  function print(meant: Meant): string {
    if ("element" in meant) return listOf(print(meant.element));
    if ("type" in meant) return printType(meant.type);
    const fields = [...meant.fields].map(([{ name, flags }, inner]) => {
      const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
      return `${key}${flags & t.SymbolFlags.Optional ? "?" : ""}: ${print(inner)}`;
    });
    return `{ ${fields.join("; ")} }`;
  }

  function printType(type: ts.Type): string {
    if (!isWritable || depth > DEEPEST) return giveUp();
    depth++;
    const text = named(type.aliasSymbol, type.aliasTypeArguments) ?? spelledOut(type);
    depth--;
    return text;
  }

  function named(symbol: ts.Symbol | undefined, parts: readonly ts.Type[] = []): string | undefined {
    const name = symbol && names.of(symbol);
    return name && parts.length > 0 ? `${name}<${parts.map(printType).join(", ")}>` : name;
  }

  function spelledOut(type: ts.Type): string {
    const symbol = type.getSymbol();
    if (symbol && type.flags & t.TypeFlags.EnumLike) {
      const base = checker.getBaseTypeOfLiteralType(type);
      const name = named(base.getSymbol()) ?? giveUp();
      return base === type ? name : `(typeof ${name})[${JSON.stringify(symbol.name)}]`;
    }
    if (type.isUnion()) {
      // The checker puts `null` and `undefined` first, and people put them last.
      const rank = ({ flags }: ts.Type): number => (flags & (t.TypeFlags.Null | t.TypeFlags.Undefined) ? 1 : 0);
      const sorted = type.types.toSorted((left, right) => rank(left) - rank(right));
      const members = sorted.map(printType).join(" | ");
      return members.replace(/(?<=^|\| )false \| true(?=$| \|)/, "boolean");
    }
    if (type.isIntersection()) return branded(type);
    if (!(type.flags & t.TypeFlags.Object))
      return checker.typeToString(type, undefined, t.TypeFormatFlags.NoTruncation);
    const parts = typeArgumentsOf(tools, type);
    if (parts[0] && symbol?.name === "Array") return listOf(printType(parts[0]));
    const isDeclared = symbol && symbol.flags & (t.SymbolFlags.Class | t.SymbolFlags.Interface);
    const name = isDeclared ? named(symbol, parts) : undefined;
    if (name) return name;
    const isRecord = symbol && !(symbol.flags & t.SymbolFlags.Class) && checker.getIndexInfosOfType(type).length === 0;
    if (!isRecord || type.getCallSignatures().length > 0) return giveUp();
    return print({ fields: new Map(type.getProperties().map((one) => [one, { type: checker.getTypeOfSymbol(one) }])) });
  }

  /** Rebuilds `Between<Int, 1, 9>` from the brands that it consists of, each of which is declared in its own alias. */
  function branded(type: ts.IntersectionType): string {
    const bases = type.types.filter((part) => brandsOf(part).length === 0);
    const [base, other] = bases;
    if (!base || other) return giveUp();
    return brandsOf(type).reduce((inner, brand) => {
      const alias = t.findAncestor(brand.declarations?.[0], t.isTypeAliasDeclaration);
      const name = (alias && named(checker.getSymbolAtLocation(alias.name))) ?? giveUp();
      const payload = typeArgumentsOf(tools, checker.getNonNullableType(checker.getTypeOfSymbol(brand))).map(printType);
      if (payload.length === 0) return name;
      return `${name}<${[...(brand.name === `${BRAND_PREFIX}Flags` ? [] : [inner]), ...payload].join(", ")}>`;
    }, printType(base));
  }

  const text = print(whole);
  return isWritable ? text : undefined;
}
