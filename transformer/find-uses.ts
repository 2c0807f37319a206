import type ts from "typescript";
import type { Compiler } from "./compiler/compiler.js";
import { is, isAnyOf, nameOf, partsOf } from "./compiler/syntax.js";
import { cachedPerCompiler } from "./compiler/types.js";

const CALL_NAMES = ["to", "tryTo", "toOrThrow", "canParse", "parser", "schema", "register"] as const;
export type CallName = (typeof CALL_NAMES)[number];

const OWN_NAME_CALLED = new RegExp(String.raw`\b(?:${CALL_NAMES.join("|")})\s*[<(]`);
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
}

/**
 * Finds the uses by their types, which lead to the declaration however it was imported or renamed. Asking for types is
 * the costly part, so the syntax first narrows the file down to a few candidates.
 */
export function findUses(compiler: Compiler, file: ts.SourceFile): FileUses {
  const bindings = importedBindings(compiler, file);
  const names = new Set<string>();
  const namespaces = new Set<string>();
  for (const [index, type] of compiler.typesAt(bindings).entries()) {
    const local = bindings[index]?.text ?? "";
    const symbol = type?.getSymbol();
    if (symbol && callNameOf(compiler, symbol)) names.add(local);
    else if (symbol && symbol.flags & compiler.SymbolFlags.ValueModule) namespaces.add(local);
  }
  const loadsModules = LOADS_AT_RUN_TIME.test(file.text);
  const mayHoldUse = names.size + namespaces.size > 0 || loadsModules || OWN_NAME_CALLED.test(file.text);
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
    return name ? [{ name, reference, call: callOf(compiler, reference) }] : [];
  });
  return { uses, declaredNames };
}

function callNameOfType(compiler: Compiler, type: ts.Type | undefined): CallName | undefined {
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

function importedBindings(compiler: Compiler, file: ts.SourceFile): ts.Identifier[] {
  return file.statements.flatMap((statement) => {
    if (is(compiler, statement, "ImportEqualsDeclaration")) return [statement.name];
    if (!is(compiler, statement, "ImportDeclaration") || !statement.importClause) return [];
    const { name, namedBindings } = statement.importClause;
    const named = is(compiler, namedBindings, "NamedImports") ? [...namedBindings.elements] : [namedBindings];
    return [name, ...named.map((binding) => binding?.name)].filter((binding) => binding !== undefined);
  });
}

interface References {
  /** Identifiers and member accesses whose value the program uses. */
  references: ts.Node[];
  declaredNames: Set<string>;
  destructured: string[];
}

function readReferences(compiler: Compiler, file: ts.SourceFile): References {
  const { SyntaxKind } = compiler;
  const result: References = { references: [], declaredNames: new Set(), destructured: [] };
  const aliases = [SyntaxKind.ExportAssignment, SyntaxKind.TypeOfExpression, SyntaxKind.ImportEqualsDeclaration];
  const visit = (node: ts.Node): void => {
    const isType = node.kind >= SyntaxKind.FirstTypeNode && node.kind <= SyntaxKind.LastTypeNode;
    if (isType || node.kind === SyntaxKind.ExportDeclaration || node.kind === SyntaxKind.QualifiedName) return;
    if (is(compiler, node, "Identifier")) {
      const parent = partsOf(node.parent);
      if (parent.name === node && parent.kind !== SyntaxKind.ShorthandPropertyAssignment) {
        if (parent.kind !== SyntaxKind.PropertyAccessExpression) result.declaredNames.add(node.text);
        if (parent.kind === SyntaxKind.BindingElement) result.destructured.push(node.text);
      } else if (parent.propertyName !== node && parent.label !== node && !aliases.includes(parent.kind)) {
        result.references.push(node);
      }
      return;
    }
    const isAccess =
      node.kind === SyntaxKind.PropertyAccessExpression || node.kind === SyntaxKind.ElementAccessExpression;
    if (isAccess && !aliases.includes(node.parent.kind)) result.references.push(node);
    node.forEachChild(visit);
  };
  visit(file);
  return result;
}

function accessedName(compiler: Compiler, node: ts.Node): string | undefined {
  if (is(compiler, node, "PropertyAccessExpression")) return nameOf(compiler, node.name);
  return is(compiler, node, "ElementAccessExpression") ? nameOf(compiler, node.argumentExpression) : undefined;
}

function rootName(compiler: Compiler, node: ts.Node): string | undefined {
  const isAccess = is(compiler, node, "PropertyAccessExpression") || is(compiler, node, "ElementAccessExpression");
  return isAccess ? rootName(compiler, node.expression) : nameOf(compiler, node);
}

function callOf(compiler: Compiler, callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  if (isAnyOf(compiler, parent, "ParenthesizedExpression", "NonNullExpression")) return callOf(compiler, parent);
  return is(compiler, parent, "CallExpression") && parent.expression === callee ? parent : undefined;
}

/** Whether dropping the expression loses nothing: no side effect, and no `?.` that could skip the call. */
export function isPlainReference(compiler: Compiler, node: ts.Node): boolean {
  if (is(compiler, node, "PropertyAccessExpression") || is(compiler, node, "ElementAccessExpression")) {
    const isFixed = accessedName(compiler, node) !== undefined && !node.questionDotToken;
    return isFixed && isPlainReference(compiler, node.expression);
  }
  return is(compiler, node, "Identifier");
}
