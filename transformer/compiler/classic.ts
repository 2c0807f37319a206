import type ts from "typescript";
import type { Compiler, Literal } from "./compiler.js";
import { collectedImportsOf } from "./modules.js";
import { resolveAlias } from "./types.js";

/** Every supported version has these, but does not declare them. */
interface ProgramInternals {
  getResolvedModuleFromModuleSpecifier(
    specifier: ts.StringLiteralLike,
    file: ts.SourceFile,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined;
}

const compilers = new WeakMap<ts.TypeChecker, Compiler>();

/** Adapts TypeScript 5.4 to 6. Each cast below rests on the type flag that its caller has tested. */
export function classicCompiler(typescript: typeof ts, program: ts.Program): Compiler {
  const checker = program.getTypeChecker();
  const known = compilers.get(checker);
  if (known) return known;

  const { ElementFlags, ModifierFlags, NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags } = typescript;
  const options = program.getCompilerOptions();
  const isStrictByDefault = !typescript.version.startsWith("5.");
  const fileNames = program
    .getSourceFiles()
    .flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : file.fileName));
  const compiler: Compiler = {
    ...{ ElementFlags, ModifierFlags, NodeFlags, SignatureKind, SymbolFlags, SyntaxKind, TypeFlags },
    checker,
    options,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? isStrictByDefault,
    fileNames: () => fileNames,
    textOf: (name) => program.getSourceFile(name)?.text ?? "",
    sourceFileOf: (name) => program.getSourceFile(name),
    resolveImports: (file) =>
      collectedImportsOf(file).map((specifier) => {
        const internals = program as ts.Program & ProgramInternals;
        const resolved = internals.getResolvedModuleFromModuleSpecifier(specifier, file)?.resolvedModule;
        // The program may hold a referenced project's source in place of its output, or the reverse.
        return { specifier, fileName: resolved && program.getSourceFile(resolved.resolvedFileName)?.fileName };
      }),
    targetsOf: (nodes) =>
      nodes.map((node) => checker.getSymbolAtLocation(node)).map((symbol) => symbol && resolveAlias(compiler, symbol)),
    typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    typesOf: (symbols) => symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
    membersOf: (type) => (type as ts.UnionOrIntersectionType).types,
    declarationsOf: (symbol) => symbol.declarations ?? [],
    aliasOf: (type) => type.aliasSymbol,
    literalOf(type): Literal {
      if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
      const { value } = type as ts.LiteralType;
      // eslint-disable-next-line inline-parse/no-raw-parse -- the checker has written these digits
      return typeof value === "object" ? (value.negative ? -1n : 1n) * BigInt(value.base10Value) : value;
    },
    elementFlagsOf: (tuple) => (tuple as ts.TupleTypeReference).target.elementFlags,
    templateOf: (type) => type as ts.TemplateLiteralType,
    mappedKeysOf(type): ts.Type | undefined {
      // This API has no accessor for them. The checker stores them as it lists the properties.
      checker.getPropertiesOfType(type);
      return (type as { constraintType?: ts.Type }).constraintType;
    },
    baseOfSubstitution: (type) => (type as ts.SubstitutionType).baseType,
    exportAssignmentOf: (module) => module.exports?.get(typescript.InternalSymbolName.ExportEquals),
    isUnresolved: (type) => type !== checker.getAnyType() && checker.typeToString(type) !== "any",
  };
  compilers.set(checker, compiler);
  return compiler;
}
