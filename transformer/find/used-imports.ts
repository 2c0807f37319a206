// Which imports of a file can change what its calls compile to. In `show(to<Mode>(read()))`, only those of `to` and
// `Mode` can. An import acts on a call only through a name, so the names are followed from statement to statement.
import type ts from "typescript";
import type { Compiler, ResolvedImport } from "../compiler/compiler.js";
import { resolvedImportsOf } from "../compiler/modules.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { resolveAlias } from "../compiler/types.js";
import { callNameOf, CALLS_WITH_INPUT } from "./call-names.js";
import { findUses } from "./find-uses.js";
import { callProvidersOf, takenBy, wrapperProvidersOf } from "./providers.js";
import { bindingsOf } from "./references.js";

interface Names {
  /** Of values and types, and module specifiers. */
  used: Set<string>;
  /** Those of `used` that may stand for a value. */
  values: Set<string>;
  /** In any scope. */
  declared: Set<string>;
}

/** Words whose meaning comes from the function or class around them. */
const CONTEXTUAL = ["this", "arguments"];

export function importsUsedByCalls(compiler: Compiler, file: ts.SourceFile): ResolvedImport[] {
  const imports = resolvedImportsOf(compiler, file);
  const calls = takenBy(callProvidersOf(compiler, compiler), file.fileName);
  // Here any import could turn an ordinary expression into a call.
  if (calls?.isIndirect || takenBy(wrapperProvidersOf(compiler, compiler), file.fileName)) return imports;
  const needed = namesNeededByCalls(compiler, file);
  return imports.filter(({ specifier }) => {
    const { parent } = specifier;
    const bindings = bindingsOf(compiler, is(compiler, parent, "ExternalModuleReference") ? parent.parent : parent);
    return [specifier, ...bindings].some(({ text }) => needed.has(text));
  });
}

function namesNeededByCalls(compiler: Compiler, file: ts.SourceFile): Set<string> {
  const { uses } = findUses(compiler, file);
  const inputs = new Set(
    uses
      .flatMap(({ name, call }) => (CALLS_WITH_INPUT.includes(name) && call?.arguments[0]) || [])
      // An assignment there would narrow its variable.
      .filter((input) => !input.getText().includes("=")),
  );
  const statements = file.statements
    .filter((statement) => !is(compiler, statement, "ImportDeclaration"))
    .map((statement) => ({ statement, ...namesIn(compiler, statement, inputs) }));

  const reached = new Set<Names>();
  for (const { reference, call } of uses) {
    const own = namesIn(compiler, call ?? reference, inputs);
    reached.add(own);
    const around = statements.find(({ statement }) => statement.pos <= reference.pos && reference.end <= statement.end);
    const isLocal = (name: string): boolean => CONTEXTUAL.includes(name) || around?.declared.has(name) === true;
    // Without a type argument, the type is inferred, also from the place where the result goes.
    if (around && (!call?.typeArguments || [...own.used].some(isLocal))) reached.add(around);
  }
  const needed = new Set<string>();
  const values = new Set<string>();
  const reach = (test: (names: (typeof statements)[number]) => boolean): void =>
    statements.filter(test).forEach((names) => reached.add(names));
  // This loop also meets the statements that it adds.
  for (const names of reached) {
    for (const name of names.used) {
      if (!needed.has(name)) reach(({ statement }) => nameOf(compiler, namedChildrenOf(statement).name) === name);
      needed.add(name);
    }
    for (const name of names.values) {
      if (!values.has(name) && canChangeType(compiler, file, name))
        reach((other) => other.values.has(name) || other.declared.has(name));
      values.add(name);
    }
  }
  return needed;
}

/** Any statement can narrow a variable, also as a member of a namespace or a class, or add a property to a function. */
function canChangeType(compiler: Compiler, file: ts.SourceFile, name: string): boolean {
  const { Alias, Value } = compiler.SymbolFlags;
  const found = compiler.checker.resolveName(name, file, Value | Alias, false);
  const symbol = found && resolveAlias(compiler, found);
  return symbol !== undefined && (symbol.flags & Value) !== 0 && !callNameOf(compiler, symbol);
}

function namesIn(compiler: Compiler, root: ts.Node, skipped: Set<ts.Node>): Names {
  const names: Names = { used: new Set(), values: new Set(), declared: new Set() };
  const visit = (node: ts.Node): void => {
    if (skipped.has(node)) return;
    if (isAnyOf(compiler, node, "ThisKeyword", "ThisType", "SuperKeyword")) names.used.add("this");
    if (isAnyOf(compiler, node, "NoSubstitutionTemplateLiteral")) names.used.add(node.getText().slice(1, -1));
    const name = nameOf(compiler, node);
    if (name === undefined) return void node.forEachChild(visit);
    const parent = namedChildrenOf(node.parent);
    if (parent.name !== node || is(compiler, parent, "ShorthandPropertyAssignment")) {
      names.used.add(name);
      if (is(compiler, node, "Identifier") && !namesType(compiler, node)) names.values.add(name);
    } else if (!isAnyOf(compiler, parent, "PropertyAccessExpression", "PropertyAssignment")) names.declared.add(name);
  };
  visit(root);
  return names;
}

/** `Mode` or `types.Mode` in a type, but not after `typeof`. */
function namesType(compiler: Compiler, { parent }: ts.Node): boolean {
  return isAnyOf(compiler, parent, "QualifiedName")
    ? namesType(compiler, parent)
    : is(compiler, parent, "TypeReference");
}
