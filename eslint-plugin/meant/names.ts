import path from "node:path";
import type ts from "typescript";
import type { Tools } from "./types.js";

/** The names by which one place can refer to types, and the imports that they need. */
export class Names {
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
