import type ts from "typescript";
import { CALL_NAMES, callsByOwnName, otherNamesOf, type CallName } from "./call-names.js";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { accessedName, bindingsOf, callOf, readReferences, rootName } from "./references.js";
import { findUntypedRequires, usesByName } from "./untyped-uses.js";

const LOADS_AT_RUN_TIME = /\b(?:import|require)\s*\(/;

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
 * the costly part, so the syntax first narrows the file down to a few candidates.
 */
export function findUses(compiler: Compiler, file: ts.SourceFile): FileUses {
  const bindings = file.statements.flatMap((statement) => bindingsOf(compiler, statement));
  const otherNames = otherNamesOf(compiler, compiler);
  const names = new Set([...otherNames].filter((name) => file.text.includes(name)));
  const namespaces = new Set<string>();
  const unresolved = new Map<string, CallName>();
  for (const [index, symbol] of compiler.targetsOf(bindings).entries()) {
    const binding = bindings[index];
    if (!binding) continue;
    if (symbol && (callNameOf(compiler, symbol) || otherNames.has(symbol.name))) names.add(binding.text);
    if (symbol && callNameOf(compiler, symbol)) continue;
    if (symbol && symbol.flags & compiler.SymbolFlags.ValueModule) namespaces.add(binding.text);
    else for (const [written, name] of promisedCalls(compiler, binding)) unresolved.set(written, name);
  }
  if (unresolved.size > 0) return findUnresolvedUses(compiler, file, unresolved);
  const loadsModules = LOADS_AT_RUN_TIME.test(file.text);
  const mayHoldUse = names.size + namespaces.size > 0 || loadsModules || callsByOwnName(file.text);
  if (!mayHoldUse) return { uses: [], declaredNames: new Set() };

  const { references, declaredNames, destructured } = readReferences(compiler, file);
  for (const name of [...CALL_NAMES, ...destructured]) names.add(name);
  const candidates = references.filter((reference) => {
    if (is(compiler, reference, "Identifier")) return names.has(reference.text);
    if (names.has(accessedName(compiler, reference) ?? "") || namespaces.has(rootName(compiler, reference) ?? ""))
      return true;
    return loadsModules && callOf(compiler, reference) !== undefined;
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

/** The calls that an import from the package should give, by the text with which the file would refer to each. */
function promisedCalls(compiler: Compiler, binding: ts.Identifier): [string, CallName][] {
  let statement: ts.Node = binding;
  while (!is(compiler, statement.parent, "SourceFile")) statement = statement.parent;
  if (!/["']inline-parse["']/.test(statement.getText())) return [];
  if (!isAnyOf(compiler, binding.parent, "ImportSpecifier"))
    return CALL_NAMES.map((name) => [`${binding.text}.${name}`, name]);
  const imported = nameOf(compiler, partsOf(binding.parent).propertyName ?? binding);
  return CALL_NAMES.filter((name) => name === imported).map((name) => [binding.text, name]);
}

/** A transpile-only mode resolves no import. Its calls are found by name, so that they fail loudly. */
function findUnresolvedUses(compiler: Compiler, file: ts.SourceFile, calls: Map<string, CallName>): FileUses {
  const { references, declaredNames } = readReferences(compiler, file);
  return { uses: usesByName(compiler, references, calls), declaredNames, isUnresolved: true };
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

const callNameOf = cachedPerCompiler((compiler: Compiler, symbol: ts.Symbol): CallName | undefined => {
  const name = CALL_NAMES.find((candidate) => candidate === symbol.name);
  // The tag is read from the text, because `tsc` does not parse the JSDoc of TypeScript files.
  return name && compiler.declarationsOf(symbol)[0]?.getFullText().includes("* @inlineParse") ? name : undefined;
});
