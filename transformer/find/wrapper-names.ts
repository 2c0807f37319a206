// The names by which a wrapper, a function with a `Reified` parameter, could be called. They are followed through the
// syntax alone, so some may be no wrapper's. The checker is then asked about calls of these names, and few others.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, isInvocation, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { TAG } from "./call-names.js";
import { defaultImportsOf, takenBy, wrapperProvidersOf } from "./providers.js";
import { namesMatching, patternOf } from "./references.js";

/** What a name stands for: the type `Reified` itself, a wrapper, or a function that gives a wrapper. */
type Role = "reified" | "wrapper" | "factory";
type NewNames = [names: string[], role: Role] | undefined;

const DECLARATIONS = [
  ...(["FunctionDeclaration", "MethodDeclaration", "MethodSignature", "GetAccessor", "ClassDeclaration"] as const),
  ...(["VariableDeclaration", "Parameter", "PropertyDeclaration", "PropertySignature", "PropertyAssignment"] as const),
  ...(["TypeAliasDeclaration", "InterfaceDeclaration", "ImportEqualsDeclaration", "TypeParameter"] as const),
];

/** The nodes between the word `Reified` or `reified` and the parameter that it is written in. */
const AROUND_REIFIED = [
  ...(["QualifiedName", "TypeReference", "ImportType", "UnionType", "ParenthesizedType"] as const),
  ...(["PropertyAccessExpression", "CallExpression"] as const),
];

export const wrapperNamesOf = cachedPerCompiler((compiler: Compiler): Set<string> => {
  const providers = wrapperProvidersOf(compiler, compiler);
  // A file that only calls a wrapper may still rename it as it imports it.
  const files = [...providers.importers.keys()]
    .filter((name) => takenBy(providers, name))
    .flatMap((name) => compiler.sourceFileOf(name) ?? [])
    .filter(({ text }) => !text.includes(TAG));
  const known = { reified: new Set(["Reified", "reified"]), wrapper: new Set<string>(), factory: new Set<string>() };
  const queue: [Set<string>, Role][] = [[new Set(known.reified), "reified"]];
  for (const [latest, role] of queue) {
    const pattern = patternOf(latest);
    const added = { reified: new Set<string>(), wrapper: new Set<string>(), factory: new Set<string>() };
    for (const file of files) {
      const found = namesMatching(compiler, file, pattern).map(([node]) => newNamesAt(compiler, node, role));
      if (latest.has("default")) found.push([defaultImportsOf(compiler, providers, file.fileName), role]);
      for (const [names, next] of found.filter((entry) => entry !== undefined)) {
        for (const name of names) if (!known[next].has(name)) added[next].add(name);
      }
    }
    for (const next of ["reified", "wrapper", "factory"] as const) {
      for (const name of added[next]) known[next].add(name);
      if (added[next].size > 0) queue.push([added[next], next]);
    }
  }
  return new Set([...known.wrapper, ...known.factory]);
});

/** The names that this mention gives to what it names: `read` for the `setting` of `const read = setting`. */
function newNamesAt(compiler: Compiler, node: ts.Node, role: Role): NewNames {
  const parent = namedChildrenOf(node.parent);
  if (parent.propertyName === node) return [namesIn(compiler, parent.name), role];
  if (parent.name === node && !is(compiler, parent, "PropertyAccessExpression")) return undefined;
  if (role !== "reified") return holderOf(compiler, parent, node, role);

  let type: ts.Node = parent;
  while (isAnyOf(compiler, type, ...AROUND_REIFIED)) type = type.parent;
  if (is(compiler, type, "TypeAliasDeclaration")) return [[type.name.text], "reified"];
  return isAnyOf(compiler, type, "Parameter") ? holderOf(compiler, type.parent, type, "wrapper") : undefined;
}

/** Climbs to the declaration that the value, or the type, of `child` ends up in. */
function holderOf(compiler: Compiler, node: ts.Node, child: ts.Node, outer: Role): NewNames {
  const parts = namedChildrenOf(node);
  const isResult = parts.parameters !== undefined && (parts.body === child || parts.type === child);
  const role = isResult ? "factory" : outer;
  if (isAnyOf(compiler, node, ...DECLARATIONS)) {
    const isDefault = parts.modifiers?.some((modifier) => isAnyOf(compiler, modifier, "DefaultKeyword"));
    return [[...namesIn(compiler, parts.name), ...(isDefault ? ["default"] : [])], role];
  }
  if (isAnyOf(compiler, node, "ExportAssignment")) return [["default"], role];
  if (isAnyOf(compiler, node, "ReturnStatement")) return factoryOf(compiler, node);
  if (is(compiler, node, "BinaryExpression") && node.right === child && /=$/.test(node.operatorToken.getText())) {
    return [namesIn(compiler, namedChildrenOf(node.left).name ?? node.left), role];
  }
  const isOperand = parts.expression === child;
  if (isOperand && isInvocation(compiler, node)) {
    return role === "factory" ? holderOf(compiler, node.parent, node, "wrapper") : undefined;
  }
  const isEnd = isAnyOf(compiler, node, "SourceFile", "Block", "ExpressionStatement");
  if (isEnd || (isOperand && is(compiler, node, "PropertyAccessExpression"))) return undefined;
  return holderOf(compiler, node.parent, node, role);
}

function factoryOf(compiler: Compiler, node: ts.Node): NewNames {
  const { parent } = node;
  if (is(compiler, parent, "SourceFile")) return undefined;
  return namedChildrenOf(parent).parameters ? holderOf(compiler, parent, node, "factory") : factoryOf(compiler, parent);
}

/** A name, or all the words of a pattern. */
function namesIn(compiler: Compiler, name: ts.Node | undefined): string[] {
  const single = nameOf(compiler, name);
  return single ? [single] : (name?.getText().match(/#?[\w$\u0080-\uffff]+/g) ?? []);
}
