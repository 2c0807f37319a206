// Calls that are known by their names alone. None can be compiled, and none may pass unnoticed.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { CALL_NAMES, callNameOf, QUOTES_PACKAGE, type CallName } from "./call-names.js";
import type { Use } from "./find-uses.js";
import { bindingsOf, callOf } from "./references.js";

/** The call under its own name and with its input left out, as `to(input, 0)` for `library.to(a[","], 0)`. */
export function outlineOf({ name, call }: Use): string {
  const [input = "", ...rest] = call?.arguments.map((argument) => argument.getText()) ?? [];
  const outlined = [input.startsWith("...") ? "...input" : "input", ...rest];
  return `${name}${call?.typeArguments?.length ? "<T>" : ""}(${outlined.join(", ")})`;
}

/** `calls` holds the text with which the file would refer to each. */
export function usesByName(compiler: Compiler, references: ts.Node[], calls: Map<string, CallName>): Use[] {
  return references.flatMap((reference): Use[] => {
    const name = calls.get(reference.getText());
    const call = callOf(compiler, reference);
    return name && call ? [{ name, reference, call }] : [];
  });
}

/** The calls that the file's imports of this package should give and do not, each with the text that refers to it. */
export function unresolvedCallsIn(compiler: Compiler, file: ts.SourceFile): [string, CallName][] {
  const bindings = file.statements.flatMap((statement) => {
    const names = bindingsOf(compiler, statement);
    return names.length > 0 && QUOTES_PACKAGE.test(statement.getText()) ? names : [];
  });
  const targets = compiler.targetsOf(bindings);
  return bindings.flatMap((binding, index): [string, CallName][] => {
    const symbol = targets[index];
    if (symbol && (callNameOf(compiler, symbol) || symbol.flags & compiler.SymbolFlags.ValueModule)) return [];
    if (!isAnyOf(compiler, binding.parent, "ImportSpecifier"))
      return CALL_NAMES.map((name) => [`${binding.text}.${name}`, name]);
    const imported = nameOf(compiler, namedChildrenOf(binding.parent).propertyName ?? binding);
    return CALL_NAMES.filter((name) => name === imported).map((name) => [binding.text, name]);
  });
}

/** In a TypeScript file, `require("inline-parse")` has the type `any`. */
export function findUntypedRequires(compiler: Compiler, references: ts.Node[]): Use[] {
  const isAny = (node: ts.Node): boolean => Boolean((compiler.typesAt([node])[0]?.flags ?? 0) & compiler.TypeFlags.Any);
  const loads = references
    .flatMap((reference) => (nameOf(compiler, reference) === "require" && callOf(compiler, reference)) || [])
    .filter((call) => nameOf(compiler, call.arguments[0]) === "inline-parse" && isAny(call));
  if (loads.length === 0) return [];
  const calls = new Map(loads.flatMap((load) => callsGivenBy(compiler, load)));
  return usesByName(compiler, references, calls).filter(({ reference }) => isAny(reference));
}

function callsGivenBy(compiler: Compiler, load: ts.CallExpression): [string, CallName][] {
  const target = isAnyOf(compiler, load.parent, "VariableDeclaration") ? namedChildrenOf(load.parent).name : undefined;
  const calls = CALL_NAMES.map((name): [string, CallName] => [`${(target ?? load).getText()}.${name}`, name]);
  target?.forEachChild((element) => {
    if (!is(compiler, element, "BindingElement")) return;
    const name = CALL_NAMES.find((known) => known === nameOf(compiler, element.propertyName ?? element.name));
    if (name) calls.push([element.name.getText(), name]);
  });
  return calls;
}
