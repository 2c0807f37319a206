// Writes a type as source text for a type argument, and collects the imports that the text needs.
import path from "node:path";
import type ts from "typescript";
import { BRAND_PREFIX, brandsOf, typeArgumentsOf, type IntendedType, type Tools } from "./types.js";

const MAX_DEPTH = 12;
/** The brands whose first type argument is the type that they are put on. */
const WRAPPERS = ["Between", "Custom", "Length", "WithDefault"];

/** The type as source text, or `undefined` if some part of it has no name that this place could use. */
export function printIntendedType(tools: Tools, names: TypeNames, whole: IntendedType): string | undefined {
  const { typescript: t, checker } = tools;
  let isWritable = true;
  let depth = 0;
  const giveUp = (): string => {
    isWritable = false;
    return "";
  };
  const listOf = (element: string): string => (/[|&]|^readonly /.test(element) ? `(${element})[]` : `${element}[]`);

  function print(intended: IntendedType): string {
    if ("element" in intended) return listOf(print(intended.element));
    if ("type" in intended) return printType(intended.type);
    const fields = [...intended.fields].map(([{ name, flags }, inner]) => {
      const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
      return `${key}${flags & t.SymbolFlags.Optional ? "?" : ""}: ${print(inner)}`;
    });
    return `{ ${fields.join("; ")} }`;
  }

  function printType(type: ts.Type): string {
    if (!isWritable || depth > MAX_DEPTH) return giveUp();
    depth++;
    const text = named(type.aliasSymbol, type.aliasTypeArguments) ?? printStructure(type);
    depth--;
    return text;
  }

  function named(symbol: ts.Symbol | undefined, typeArguments: readonly ts.Type[] = []): string | undefined {
    const name = symbol && names.of(symbol);
    return name && typeArguments.length > 0 ? `${name}<${typeArguments.map(printType).join(", ")}>` : name;
  }

  function printStructure(type: ts.Type): string {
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
    const typeArguments = typeArgumentsOf(tools, type);
    if (typeArguments[0] && symbol?.name === "Array") return listOf(printType(typeArguments[0]));
    const isDeclared = symbol && symbol.flags & (t.SymbolFlags.Class | t.SymbolFlags.Interface);
    const name = isDeclared ? named(symbol, typeArguments) : undefined;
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
      if (WRAPPERS.includes(brand.name.slice(BRAND_PREFIX.length))) return `${name}<${[inner, ...payload].join(", ")}>`;
      const own = payload.length === 0 ? name : `${name}<${payload.join(", ")}>`;
      // Any other brand includes its plain base type.
      return ["string", "number", "bigint", "Date"].includes(inner) ? own : `${inner} & ${own}`;
    }, printType(base));
  }

  const text = print(whole);
  return isWritable ? text : undefined;
}

/** The names by which one place can refer to types, and the imports that they need. */
export class TypeNames {
  /** The specifiers to import, by module. */
  readonly added = new Map<string, string[]>();
  readonly #known = new Map<ts.Symbol, string>();
  readonly #taken = new Set<string>();
  readonly #tools: Tools;
  readonly #file: ts.SourceFile;

  constructor(tools: Tools, place: ts.Node) {
    const { typescript: t, checker } = tools;
    this.#tools = tools;
    this.#file = place.getSourceFile();
    const { Type, Value, Namespace, Alias, ValueModule } = t.SymbolFlags;
    for (const symbol of checker.getSymbolsInScope(place, Type | Value | Namespace | Alias)) {
      const target = this.#resolve(symbol);
      this.#taken.add(symbol.name);
      this.#known.set(target, symbol.name);
      if (!(target.flags & ValueModule) || !symbol.declarations?.some((at) => at.getSourceFile() === this.#file))
        continue;
      for (const member of checker.getExportsOfModule(target)) {
        const inner = this.#resolve(member);
        if (!this.#known.has(inner)) this.#known.set(inner, `${symbol.name}.${member.name}`);
      }
    }
  }

  /** `undefined` for a type that is out of scope and that no module exports. */
  of(symbol: ts.Symbol): string | undefined {
    const known = this.#known.get(symbol);
    if (known) return known;
    for (const [specifier, module] of this.#modulesFor(symbol)) {
      const exported = this.#tools.checker.getExportsOfModule(module).find((one) => this.#resolve(one) === symbol);
      if (!exported) continue;
      let local = symbol.name;
      for (let count = 2; this.#taken.has(local); count++) local = `${symbol.name}${count}`;
      const text = exported.name === local ? local : `${exported.name} as ${local}`;
      this.added.set(specifier, [...(this.added.get(specifier) ?? []), text]);
      this.#taken.add(local);
      this.#known.set(symbol, local);
      return local;
    }
    return undefined;
  }

  /** The modules that the file imports, and then the one that declares the symbol. */
  #modulesFor(symbol: ts.Symbol): [string, ts.Symbol][] {
    const { typescript: t, checker } = this.#tools;
    const imported = this.#file.statements.filter(t.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
      const module = checker.getSymbolAtLocation(moduleSpecifier);
      return module ? [[moduleSpecifier.getText().slice(1, -1), module] satisfies [string, ts.Symbol]] : [];
    });
    const home = symbol.declarations?.[0]?.getSourceFile();
    const module = home && checker.getSymbolAtLocation(home);
    if (!home || !module || home === this.#file) return imported;
    if (home.text.includes('"~inline-parse/Custom"')) return [...imported, ["inline-parse", module]];
    if (home.fileName.includes("/node_modules/")) return imported;
    const relative = path.posix.relative(path.posix.dirname(this.#file.fileName), home.fileName);
    const specifier = relative.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
    return [...imported, [specifier.startsWith("../") ? specifier : `./${specifier}`, module]];
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    const { typescript: t, checker } = this.#tools;
    return checker.getExportSymbolOfSymbol(
      symbol.flags & t.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  }
}
