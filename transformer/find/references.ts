import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";

interface References {
  /** Identifiers and member accesses whose value the program uses. */
  references: ts.Node[];
  declaredNames: Set<string>;
  destructured: string[];
}

export function readReferences(compiler: Compiler, file: ts.SourceFile): References {
  const { SyntaxKind } = compiler;
  const result: References = { references: [], declaredNames: new Set(), destructured: [] };
  const aliases = [SyntaxKind.ExportAssignment, SyntaxKind.TypeOfExpression, SyntaxKind.ImportEqualsDeclaration];
  const visit = (node: ts.Node): void => {
    const isType = node.kind >= SyntaxKind.FirstTypeNode && node.kind <= SyntaxKind.LastTypeNode;
    if (isType || node.kind === SyntaxKind.ExportDeclaration || node.kind === SyntaxKind.QualifiedName) return;
    if (is(compiler, node, "Identifier")) {
      const parent = namedChildrenOf(node.parent);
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

export function accessedName(compiler: Compiler, node: ts.Node): string | undefined {
  if (is(compiler, node, "PropertyAccessExpression")) return nameOf(compiler, node.name);
  return is(compiler, node, "ElementAccessExpression") ? nameOf(compiler, node.argumentExpression) : undefined;
}

export function callOf(compiler: Compiler, callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  if (isAnyOf(compiler, parent, "ParenthesizedExpression", "NonNullExpression")) return callOf(compiler, parent);
  return is(compiler, parent, "CallExpression") && parent.expression === callee ? parent : undefined;
}

/** Whether a `?.` further left can skip the node. `!` keeps a chain going, and parentheses end it. */
export function continuesChain(compiler: Compiler, node: ts.Node): boolean {
  if (is(compiler, node, "NonNullExpression")) return continuesChain(compiler, node.expression);
  const isAccess = is(compiler, node, "PropertyAccessExpression") || is(compiler, node, "ElementAccessExpression");
  if (!isAccess && !is(compiler, node, "CallExpression")) return false;
  return node.questionDotToken !== undefined || continuesChain(compiler, node.expression);
}

/** The names that an import declares. */
export function bindingsOf(compiler: Compiler, statement: ts.Node): ts.Identifier[] {
  if (is(compiler, statement, "ImportEqualsDeclaration")) return [statement.name];
  if (!is(compiler, statement, "ImportDeclaration") || !statement.importClause) return [];
  const { name, namedBindings } = statement.importClause;
  const named = is(compiler, namedBindings, "NamedImports") ? [...namedBindings.elements] : [namedBindings];
  return [name, ...named.map((binding) => binding?.name)].filter((binding) => binding !== undefined);
}

/** Whether dropping the expression loses nothing: no side effect, and no `?.` that could skip the call. */
export function isPlainReference(compiler: Compiler, node: ts.Node): boolean {
  if (is(compiler, node, "PropertyAccessExpression") || is(compiler, node, "ElementAccessExpression")) {
    const isFixed = accessedName(compiler, node) !== undefined && !node.questionDotToken;
    return isFixed && isPlainReference(compiler, node.expression);
  }
  return is(compiler, node, "Identifier");
}

export function patternOf(words: Iterable<string>): RegExp {
  const escaped = Array.from(words, (word) => word.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  return new RegExp(`(?<![\\w$])(?:${escaped.join("|")})(?![\\w$])`, "g");
}

/** The names and strings that a pattern matches. Only the nodes that hold a match are entered. */
export function namesMatching(compiler: Compiler, file: ts.SourceFile, pattern: RegExp): [ts.Node, string][] {
  const matches = [...file.text.matchAll(pattern)];
  const found: [ts.Node, string][] = [];
  let next = 0;
  const visit = (node: ts.Node): void => {
    while ((matches[next]?.index ?? Infinity) < node.pos) next++;
    if ((matches[next]?.index ?? Infinity) >= node.end) return;
    const name = nameOf(compiler, node) ?? (node.kind === compiler.SyntaxKind.PrivateIdentifier ? node.getText() : "");
    if (name.match(pattern)?.[0] === name) found.push([node, name]);
    else node.forEachChild(visit);
  };
  visit(file);
  return found;
}
