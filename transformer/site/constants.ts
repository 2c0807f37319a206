// Whether the object in a `const` still is as it was written. No type can tell: `readonly` is lost in any assignment.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { reifiedTypeOf } from "../describe/reified.js";
import { callNameOfType } from "../find/find-uses.js";
import { namesMatching, patternOf } from "../find/references.js";

const MAX_HOLDERS = 8;

/** The `const` that a name refers to. */
export function constantOf(
  compiler: Compiler,
  name: ts.Identifier,
): { declaration: ts.Node; initializer: ts.Node } | undefined {
  // The name in `{ fields }` is the property's too.
  const [symbol] = isAnyOf(compiler, name.parent, "ShorthandPropertyAssignment")
    ? [compiler.checker.resolveName(name.text, name, compiler.SymbolFlags.Value, false)]
    : compiler.targetsOf([name]);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  const initializer =
    declaration && isConstant(compiler, declaration) ? namedChildrenOf(declaration).initializer : undefined;
  return declaration && initializer && { declaration, initializer };
}

function isConstant(compiler: Compiler, node: ts.Node): boolean {
  return isAnyOf(compiler, node, "VariableDeclaration") && (node.parent.flags & compiler.NodeFlags.Const) !== 0;
}

/** Whether every use of the constant only reads it. Another file may change one that is exported. */
export const isNeverChanged = cachedPerCompiler((compiler: Compiler, declaration: ts.Node): boolean =>
  isOnlyReadAs(compiler, declaration, 0),
);

function isOnlyReadAs(compiler: Compiler, declaration: ts.Node, depth: number): boolean {
  const own = namedChildrenOf(declaration).name;
  const name = nameOf(compiler, own);
  const { modifiers = [] } = namedChildrenOf(declaration.parent.parent);
  const isExported = modifiers.some((modifier) => isAnyOf(compiler, modifier, "ExportKeyword"));
  if (name === undefined || isExported || depth > MAX_HOLDERS) return false;
  return namesMatching(compiler, declaration.getSourceFile(), patternOf([name])).every(
    ([node]) => node === own || !refersTo(compiler, node, declaration) || isOnlyRead(compiler, node, depth),
  );
}

function refersTo(compiler: Compiler, node: ts.Node, declaration: ts.Node): boolean {
  const isKey =
    namedChildrenOf(node.parent).name === node &&
    !isAnyOf(compiler, node.parent, "ShorthandPropertyAssignment", "ExportSpecifier");
  if (isKey || !is(compiler, node, "Identifier")) return false;
  const symbol = compiler.checker.resolveName(node.text, node, compiler.SymbolFlags.Value, false);
  return !symbol || compiler.declarationsOf(symbol).some((found) => found === declaration);
}

/** Whether the value of the expression, with all that it holds, reaches nothing but the package's own calls. */
function isOnlyRead(compiler: Compiler, node: ts.Node, depth: number): boolean {
  const { parent } = node;
  if (isAssertion(compiler, parent) || frozenArgumentOf(compiler, parent)) return isOnlyRead(compiler, parent, depth);
  if (isAnyOf(compiler, parent, "SpreadAssignment", "PropertyAssignment", "ShorthandPropertyAssignment")) {
    return isOnlyRead(compiler, parent.parent, depth);
  }
  if (isConstant(compiler, parent)) return isOnlyReadAs(compiler, parent, depth + 1);
  if (is(compiler, parent, "CallExpression")) return isOwnCall(compiler, parent);
  if (is(compiler, parent, "PropertyAccessExpression")) return isOnlyRead(compiler, parent, depth);
  return isAnyOf(compiler, parent, "TypeQuery", "QualifiedName");
}

function isOwnCall(compiler: Compiler, { expression }: ts.CallExpression): boolean {
  const { checker } = compiler;
  if (callNameOfType(compiler, checker.getTypeAtLocation(expression))) return true;
  const receiver = is(compiler, expression, "PropertyAccessExpression") ? expression.expression : undefined;
  return receiver !== undefined && reifiedTypeOf(compiler, checker.getTypeAtLocation(receiver)) !== undefined;
}

/** The `x` of `Object.freeze(x)`. */
export function frozenArgumentOf(compiler: Compiler, written: ts.Node): ts.Node | undefined {
  const node = unwrap(compiler, written);
  const isFreeze = is(compiler, node, "CallExpression") && node.expression.getText() === "Object.freeze";
  return isFreeze ? node.arguments[0] : undefined;
}

/** The expression without its brackets and assertions, which may say less or other than is so. */
export function unwrap(compiler: Compiler, node: ts.Node): ts.Node {
  return isAssertion(compiler, node) ? unwrap(compiler, node.expression) : node;
}

function isAssertion(compiler: Compiler, node: ts.Node): node is ts.AsExpression {
  return isAnyOf(compiler, node, "ParenthesizedExpression", "AsExpression", "SatisfiesExpression", "NonNullExpression");
}
