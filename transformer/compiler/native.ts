import fs from "node:fs";
import type ts from "typescript";
import type { Checker, Compiler, ResolvedImport } from "./compiler.js";
import { withLoneSurrogates } from "./lone-surrogates.js";
import { collectedImportsOf } from "./modules.js";
import type { Batchable, NativeApi, NativeModule, NativeProject, NativeSymbol, NativeType } from "./native-api.js";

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
  const typeArguments = prefetcherOf(api, checker.getTypeFromTypeNode);
  const signatures = prefetcherOf(api, checker.getResolvedSignature);
  const contexts = prefetcherOf(api, checker.getContextualType);
  const replaced: Partial<Checker> = {
    resolveName,
    getIndexInfosOfType: (type) =>
      checker
        .getIndexInfosOfType(type)
        .map(({ keyType, valueType, isReadonly }) => ({ keyType, type: valueType, isReadonly })),
    getTypeFromTypeNode: typeArguments.get,
    getResolvedSignature: signatures.get,
    getContextualType: contexts.get,
  };
  const fileNames = program.getSourceFileNames().filter((name) => !DEFAULT_LIBRARY.test(name));
  const known = new Set(fileNames);
  const texts = new Map<string, string>();

  /** The program holds a referenced project's source in place of its output, and one copy of a package for all. */
  function redirectOf(specifier: ts.Node, resolvedName: string): string | undefined {
    const [module] = checker.getSymbolAtLocation([specifier]);
    const declarations = module ? ownSymbol(module).declarations.map((handle) => handle.resolve(project)) : [];
    const file =
      declarations.find((node) => node?.kind === SyntaxKind.SourceFile) ?? program.getSourceFile(resolvedName);
    return file?.getSourceFile().fileName;
  }

  return {
    ...{ ElementFlags, ModifierFlags, NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags },
    // The proxy replaces the methods whose arguments or results differ, and what may have been prefetched.
    checker: new Proxy(checker, {
      get: (target, key): unknown => Reflect.get(key in replaced ? replaced : target, key),
    }) as unknown as Checker,
    options,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    fileNames: () => fileNames,
    sourceFileOf: (name) => program.getSourceFile(name),
    resolveImports(file): ResolvedImport[] {
      const specifiers = collectedImportsOf(file);
      const requests = specifiers.map((specifier) => program.getResolvedModuleFromModuleSpecifier.gen(specifier));
      const modules = requests.length > 0 ? api.batch(...requests) : [];
      return specifiers.map((specifier, index) => {
        const name = modules[index]?.resolvedFileName;
        return { specifier, fileName: name && (known.has(name) ? name : redirectOf(specifier, name)) };
      });
    },
    textOf(name): string {
      // The disk is much nearer than the compiler, which would send the whole tree.
      const text = texts.get(name) ?? readUtf8(name) ?? program.getSourceFile(name)?.text ?? "";
      texts.set(name, text);
      return text;
    },
    typesAt: (nodes) => (nodes.length > 0 ? checker.getTypeAtLocation(nodes) : []),
    typesOf: (symbols) => (symbols.length > 0 ? checker.getTypeOfSymbol(symbols) : []),
    prefetch(calls): void {
      const inferred = calls.filter((call) => !call.typeArguments);
      typeArguments.fetch(calls.flatMap((call) => call.typeArguments?.[0] ?? []));
      signatures.fetch(inferred);
      contexts.fetch(inferred);
    },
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
    literalOf: (type) => withLoneSurrogates(checker, type, own(type).value),
    elementFlagsOf: (tuple) => own(tuple).getTarget().elementFlags,
    templateOf: (type) => ({ texts: own(type).texts, types: own(type).getTypes() }),
    mappedKeysOf: (type) => (own(type).isMappedType() ? own(type).getConstraintType() : undefined),
    baseOfSubstitution: (type) => own(type).getBaseType(),
    exportAssignmentOf: (module) => ownSymbol(module).getExports().get("export="),
    isUnresolved: (type) => own(type).isErrorType() || own(type).intrinsicName !== "any",
  };
}

function prefetcherOf<Result>(
  api: NativeApi,
  ask: Batchable<ts.Node, Result>,
): { fetch: (nodes: ts.Node[]) => void; get: (node: ts.Node) => Result } {
  const answers = new WeakMap<ts.Node, { result: Result }>();
  return {
    fetch(nodes): void {
      const results = nodes.length > 0 ? api.batch(...nodes.map((node) => ask.gen(node))) : [];
      // A batch answers in order, one result for each request.
      for (const [index, node] of nodes.entries()) answers.set(node, { result: results[index] as Result });
    },
    get: (node) => (answers.get(node) ?? { result: ask(node) }).result,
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
