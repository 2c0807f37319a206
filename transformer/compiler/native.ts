import fs from "node:fs";
import type ts from "typescript";
import type { Checker, Compiler } from "./compiler.js";
import type { NativeApi, NativeModule, NativeProject, NativeSymbol, NativeType } from "./native-api.js";

const DEFAULT_LIBRARY = /typescript[^/]*\/lib\/lib[.\w]*\.d\.ts$|^bundled:/;

/** Adapts TypeScript 7.1 and later, where each call to the checker crosses a process. */
export function nativeCompiler(
  native: NativeModule,
  api: NativeApi,
  project: NativeProject,
  options: ts.CompilerOptions,
): Compiler {
  const { ElementFlags, ModifierFlags, NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags } = native;
  const { checker, program } = project;
  // Every type and symbol that reaches this adapter came from this API.
  const own = (type: ts.Type): NativeType => type as NativeType;
  const ownSymbol = (symbol: ts.Symbol): NativeSymbol => symbol as unknown as NativeSymbol;
  const resolveName: Checker["resolveName"] = (name, location, meaning, excludeGlobals) =>
    checker.resolveName(name, meaning, location, excludeGlobals);
  const fileNames = program.getSourceFileNames().filter((name) => !DEFAULT_LIBRARY.test(name));
  const texts = new Map<string, string>();

  return {
    ...{ ElementFlags, ModifierFlags, NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags },
    // The proxy changes one method, which takes the same arguments in another order.
    checker: new Proxy(checker, {
      get: (target, key): unknown => (key === "resolveName" ? resolveName : Reflect.get(target, key)),
    }) as unknown as Checker,
    options,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    fileNames: () => fileNames,
    sourceFileOf: (name) => program.getSourceFile(name),
    textOf(name): string {
      // The disk is much nearer than the compiler, which would send the whole tree.
      const text = texts.get(name) ?? readUtf8(name) ?? program.getSourceFile(name)?.text ?? "";
      texts.set(name, text);
      return text;
    },
    typesAt: (nodes) => (nodes.length > 0 ? checker.getTypeAtLocation(nodes) : []),
    typesOf: (symbols) => (symbols.length > 0 ? checker.getTypeOfSymbol(symbols) : []),
    targetsOf(nodes): (ts.Symbol | undefined)[] {
      const symbols = nodes.length > 0 ? checker.getSymbolAtLocation(nodes) : [];
      const aliases = symbols.filter((symbol) => symbol !== undefined).filter(({ flags }) => flags & SymbolFlags.Alias);
      const targets =
        aliases.length > 0 ? api.batch(...aliases.map((alias) => checker.getAliasedSymbol.gen(alias))) : [];
      return symbols.map((symbol) => (symbol && targets[aliases.indexOf(symbol)]) ?? symbol);
    },
    membersOf: (type) => own(type).getTypes(),
    declarationsOf: (symbol) => ownSymbol(symbol).declarations.flatMap((handle) => handle.resolve(project) ?? []),
    aliasOf: (type) => own(type).getAliasSymbol(),
    literalOf: (type) => own(type).value,
    elementFlagsOf: (tuple) => own(tuple).getTarget().elementFlags,
    baseOfSubstitution: (type) => own(type).getBaseType(),
    exportAssignmentOf: (module) => ownSymbol(module).getExports().get("export="),
    isUnresolved: (type) => own(type).isErrorType() || own(type).intrinsicName !== "any",
  };
}

function readUtf8(name: string): string | undefined {
  try {
    const text = fs.readFileSync(name, "utf8");
    // Zeros mean UTF-16, which the compiler has decoded.
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}
