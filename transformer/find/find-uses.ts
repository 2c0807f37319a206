import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { CALL_NAMES, callNameOf, type CallName } from "./call-names.js";
import { callProvidersOf, defaultImportsOf, loadsPackageUntyped, takenBy, type Providers } from "./providers.js";
import { accessedName, callOf, namesMatching, patternOf, readReferences } from "./references.js";
import { findUntypedRequires, unresolvedCallsIn, usesByName } from "./untyped-uses.js";

/** The nodes of `library.to`, `library["to"]` and `(typeof import("inline-parse"))["to"]`. */
const PARTS_OF_A_PATH = [
  ...(["PropertyAccessExpression", "ElementAccessExpression", "QualifiedName", "TypeQuery", "ImportType"] as const),
  ...(["LiteralType", "IndexedAccessType", "ParenthesizedType", "ComputedPropertyName"] as const),
];

/** An expression that stands for one of the package's calls. */
export interface Use {
  name: CallName;
  reference: ts.Node;
  /** Absent where the function is passed as a value. */
  call: ts.CallExpression | undefined;
}

export interface FileUses {
  uses: Use[];
  /** Every name that the file declares, in any scope. */
  declaredNames: Set<string>;
  /** The file imports the package, but the compiler has not loaded its types. */
  isUnresolved?: true;
  /** The calls that come from a `require` of type `any`. They are not among the `uses`. */
  untyped?: Use[];
}

/**
 * Finds the uses by their types, which lead to the declaration however it was imported or renamed. Asking for types is
 * the costly part, so the file's imports and names first narrow it down to a few candidates.
 */
export function findUses(compiler: Compiler, file: ts.SourceFile): FileUses {
  const isUntyped = loadsPackageUntyped(compiler, file.fileName);
  const providers = callProvidersOf(compiler, compiler);
  const taken = takenBy(providers, file.fileName);
  if (!taken && !isUntyped) return { uses: [], declaredNames: new Set() };

  const { references, declaredNames, destructured } = readReferences(compiler, file);
  // A transpile-only mode resolves no import. Its calls are found by name, so that they fail loudly.
  const unresolved = new Map(isUntyped ? unresolvedCallsIn(compiler, file) : []);
  if (unresolved.size > 0)
    return { uses: usesByName(compiler, references, unresolved), declaredNames, isUnresolved: true };

  const names = new Set(taken?.isIndirect ? namesOfCalls(compiler, compiler) : taken?.bindings.map(({ text }) => text));
  if (taken?.isIndirect) addLocalNames(compiler, providers, file, names);
  for (const name of taken?.isIndirect ? destructured : []) names.add(name);
  const candidates = references.filter((reference) => {
    if (is(compiler, reference, "Identifier")) return names.has(reference.text);
    // A key that is computed, as in `library[name]`, could be any.
    const key = accessedName(compiler, reference);
    const isComputed =
      is(compiler, reference, "ElementAccessExpression") &&
      !is(compiler, reference.argumentExpression, "StringLiteral");
    return taken?.isIndirect && (isComputed ? callOf(compiler, reference) : names.has(key ?? ""));
  });
  const types = compiler.typesAt(candidates);
  const uses = candidates.flatMap((reference, index): Use[] => {
    const name = callNameOfType(compiler, types[index]);
    const call = callOf(compiler, reference);
    // A parameter's default is for the calls that the transformer does not see, and must throw.
    const isDefault = name === "reified" && call && isAnyOf(compiler, call.parent, "Parameter");
    return name && !isDefault ? [{ name, reference, call }] : [];
  });
  return { uses, declaredNames, untyped: findUntypedRequires(compiler, references) };
}

/** Every name that a call goes by in the program: its own, and those that providers give it, at any depth. */
const namesOfCalls = cachedPerCompiler((compiler: Compiler): Set<string> => {
  const providers = callProvidersOf(compiler, compiler);
  const files = [...providers.files].flatMap((name) => compiler.sourceFileOf(name) ?? []);
  const names = new Set<string>(CALL_NAMES);
  for (let known = 0; known < names.size;) {
    known = names.size;
    for (const file of files) addLocalNames(compiler, providers, file, names);
  }
  return names;
});

/** Adds the names that one file gives to those that are known. */
function addLocalNames(compiler: Compiler, providers: Providers, file: ts.SourceFile, names: Set<string>): void {
  const renamed = namesMatching(compiler, file, patternOf(names)).flatMap(([node]) => newNameAt(compiler, node) ?? []);
  const defaults = names.has("default") ? defaultImportsOf(compiler, providers, file.fileName) : [];
  for (const name of [...renamed, ...defaults]) names.add(name);
}

/** `convert` in `{ to as convert }`, `{ to: convert }`, `import convert = library.to` and `convert: typeof to`. */
function newNameAt(compiler: Compiler, node: ts.Node): string | undefined {
  const parent = namedChildrenOf(node.parent);
  if (isAnyOf(compiler, parent, ...PARTS_OF_A_PATH)) return newNameAt(compiler, parent);
  if (isAnyOf(compiler, parent, "ExportAssignment")) return "default";
  const isRenamed = parent.propertyName === node || parent.type === node;
  return isRenamed || is(compiler, parent, "ImportEqualsDeclaration") ? nameOf(compiler, parent.name) : undefined;
}

export function callNameOfType(compiler: Compiler, type: ts.Type | undefined): CallName | undefined {
  // An optional chain adds `undefined` to the function's type.
  const alternatives = type && type.flags & compiler.TypeFlags.Union ? compiler.membersOf(type) : [type];
  const symbols = alternatives.flatMap((alternative) => {
    return alternative && alternative.flags & compiler.TypeFlags.Object ? (alternative.getSymbol() ?? []) : [];
  });
  const [only, second] = symbols;
  return only && !second ? callNameOf(compiler, only) : undefined;
}
