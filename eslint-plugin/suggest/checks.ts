// Finds the checks that a parsed number meets later in its file. A check for `NaN` handles bad text in the code's own
// way, and a default in place of the `NaN` would switch it off.
import type { TSESTree } from "@typescript-eslint/utils";
import { vueTemplateOf } from "../hosts/vue.js";
import { calleeNameOf, getPropertyName, is, unwrap, variableOf, type Node, type SourceCode } from "../syntax.js";

const CHECK_NAME = /^is(?:NaN|Finite|(?:Safe)?Integer)$/;
const ARITHMETIC = /^(?:[-+*/%]|\*\*)$/;

/** Whether the value reaches `isNaN`, `isFinite`, `isInteger` or another test that is made for `NaN`. */
export function isChecked(sourceCode: SourceCode, value: Node): boolean {
  return usesOf(sourceCode, value).some((use) => isCheckOf(sourceCode, use));
}

/** Whether the value reaches `!value` or `!(value > 0)`, which catch `NaN` without naming it. */
export function isNegated(sourceCode: SourceCode, value: Node): boolean {
  return usesOf(sourceCode, value).some((use) => {
    let { parent } = use;
    if (isComparison(parent)) parent = parent.parent;
    while (is(parent, "LogicalExpression")) parent = parent.parent;
    return is(parent, "UnaryExpression") && parent.operator === "!";
  });
}

export function isComparison(node: Node | undefined): node is TSESTree.BinaryExpression {
  return is(node, "BinaryExpression") && /^[<>]=?$/.test(node.operator);
}

function isCheckOf(sourceCode: SourceCode, use: Node): boolean {
  const { parent } = use;
  const textOf = (node: Node): string => sourceCode.getText(unwrap(node));
  // Only `NaN` differs from itself.
  if (is(parent, "BinaryExpression")) return textOf(parent.left) === textOf(parent.right);
  if (is(parent, "CallExpression")) {
    if (textOf(parent.callee) === "Object.is") return parent.arguments.some((other) => /\bNaN$/.test(textOf(other)));
    return CHECK_NAME.test(calleeNameOf(parent));
  }
  // As in `[width, height].some(Number.isNaN)`.
  const call = is(parent, "MemberExpression") && parent.object === use ? parent.parent : undefined;
  return (
    is(call, "CallExpression") && call.arguments.some((test) => /\bis(?:NaN|Finite|\w*Integer)\b/.test(textOf(test)))
  );
}

/** Every expression in the file that may hold the value, or a `NaN` that was computed from it. */
function usesOf(sourceCode: SourceCode, value: Node): Node[] {
  const uses = new Set([value]);
  // A set's iterator also visits what is added on the way.
  for (const use of uses) for (const next of nextUsesOf(sourceCode, use)) uses.add(next);
  return [...uses];
}

function nextUsesOf(sourceCode: SourceCode, use: Node): Node[] {
  const { parent } = use;
  if (!parent) return [];
  if (unwrap(parent) !== parent || is(parent, "AwaitExpression", "ArrayExpression")) return [parent];
  if (is(parent, "UnaryExpression", "BinaryExpression")) return ARITHMETIC.test(parent.operator) ? [parent] : [];
  if (is(parent, "ConditionalExpression")) return parent.test === use ? [] : [parent];
  if (is(parent, "LogicalExpression")) return parent.operator === "||" && parent.left === use ? [] : [parent];
  if (is(parent, "SequenceExpression")) return parent.expressions.at(-1) === use ? [parent] : [];
  if (is(parent, "VariableDeclarator")) return readsOf(sourceCode, parent.id);
  if (is(parent, "AssignmentExpression", "AssignmentPattern")) return [parent, ...readsOf(sourceCode, parent.left)];
  if (is(parent, "Property", "PropertyDefinition"))
    return parent.value === use ? propertyReadsOf(sourceCode, parent) : [];
  if (is(parent, "ReturnStatement", "ArrowFunctionExpression")) return callsOfFunctionAround(sourceCode, parent);
  if (!is(parent, "CallExpression") || parent.callee === use) return [];
  if (/^(?:Math\.\w+|Number)$/.test(sourceCode.getText(parent.callee))) return [parent];
  const position = parent.arguments.findIndex((argument) => argument === use);
  const parameter = parametersOf(sourceCode, parent.callee)[position];
  return parameter ? readsOf(sourceCode, parameter) : [];
}

/** The expressions that read what is written to a variable, a property or a list pattern. */
function readsOf(sourceCode: SourceCode, written: Node): Node[] {
  const target = unwrap(written);
  if (is(target, "MemberExpression")) return propertyReadsOf(sourceCode, target);
  if (is(target, "AssignmentPattern")) return readsOf(sourceCode, target.left);
  if (is(target, "ArrayPattern"))
    return target.elements.flatMap((element) => (element ? readsOf(sourceCode, element) : []));
  const variable = variableOf(sourceCode, target);
  return variable?.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier) ?? [];
}

type Keyed = TSESTree.MemberExpression | TSESTree.Property | TSESTree.PropertyDefinition;

/** An object cannot be followed, so every read of a property of that name in the file counts. */
function propertyReadsOf(sourceCode: SourceCode, written: Keyed): Node[] {
  const nameOf = (node: Keyed): string =>
    getPropertyName(node) ?? sourceCode.getText(is(node, "MemberExpression") ? node.property : node.key);
  const name = nameOf(written);
  const readsIn = (node: Node): Node[] => {
    if (!sourceCode.getText(node).includes(name)) return [];
    const inner = childrenOf(sourceCode, node).flatMap(readsIn);
    if (is(node, "MemberExpression") && nameOf(node) === name) return [node, ...inner];
    const isDestructured = is(node, "Property") && is(node.parent, "ObjectPattern") && nameOf(node) === name;
    return isDestructured ? [...readsOf(sourceCode, node.value), ...inner] : inner;
  };
  return [sourceCode.ast, vueTemplateOf(sourceCode) ?? []].flat().flatMap(readsIn);
}

/** Vue's parser does not tell ESLint the keys of a template's nodes. */
const VUE_KEYS = ["children", "startTag", "attributes", "value", "expression"];

function childrenOf({ visitorKeys }: SourceCode, node: Node): Node[] {
  const values = (visitorKeys[node.type] ?? VUE_KEYS).flatMap((key): unknown => Reflect.get(node, key));
  return values.filter((value): value is Node => typeof value === "object" && value !== null && "range" in value);
}

const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] as const;

function callsOfFunctionAround(sourceCode: SourceCode, node: Node): Node[] {
  const { parent } = node;
  if (!parent) return [];
  if (!is(node, ...FUNCTIONS)) return callsOfFunctionAround(sourceCode, parent);
  const name = is(parent, "VariableDeclarator") ? parent.id : node.id;
  const reads = name ? readsOf(sourceCode, name) : [];
  return reads.flatMap((read) => (is(read.parent, "CallExpression") && read.parent.callee === read ? read.parent : []));
}

/** None for a function that is not declared in this file. */
function parametersOf(sourceCode: SourceCode, callee: Node): Node[] {
  const definition = variableOf(sourceCode, callee)?.defs.at(-1);
  if (!definition || `${definition.type}` === "Parameter") return [];
  const declared = is(definition.node, "VariableDeclarator") ? definition.node.init : definition.node;
  return is(declared, ...FUNCTIONS) ? declared.params : [];
}
