import { calleeNameOf, findVariable, is, withWrappers, type Node, type SourceCode } from "../syntax.js";

const CHECKS = /^is(?:NaN|Finite|(?:Safe)?Integer)$/;
const CHECKED_PROPERTY = /\bis(?:NaN|Finite|(?:Safe)?Integer)\(\s*[\w$.?]+\.(#?[\w$]+)\s*\)/g;

/** Code that looks for `NaN` handles bad text in a way of its own, which a default would switch off. */
export function isChecked(sourceCode: SourceCode, value: Node): boolean {
  const { parent } = withWrappers(value);
  if (!parent) return false;
  if (isCheck(parent)) return true;
  if (passesNaNOn(sourceCode, parent)) return isChecked(sourceCode, parent);
  if (is(parent, "Property", "PropertyDefinition")) return isPropertyChecked(sourceCode, parent.key);

  const name = is(parent, "VariableDeclarator") ? parent.id : is(parent, "AssignmentExpression") ? parent.left : null;
  if (is(name, "MemberExpression")) return isPropertyChecked(sourceCode, name.property);
  const variable = is(name, "Identifier") ? findVariable(sourceCode.getScope(name), name) : null;
  return variable?.references.some(({ identifier }) => isCheck(identifier.parent)) ?? false;
}

function isCheck(node: Node): boolean {
  return is(node, "CallExpression") && CHECKS.test(calleeNameOf(node));
}

function passesNaNOn(sourceCode: SourceCode, node: Node): boolean {
  if (is(node, "CallExpression")) return sourceCode.getText(node.callee).startsWith("Math.");
  return is(node, "ConditionalExpression") || (is(node, "BinaryExpression") && /^[-+*/%]$/.test(node.operator));
}

/** An object cannot be followed, so any property of that name in the file counts. */
function isPropertyChecked(sourceCode: SourceCode, key: Node): boolean {
  const name = sourceCode.getText(key);
  return [...sourceCode.text.matchAll(CHECKED_PROPERTY)].some(([, checked]) => checked === name);
}
