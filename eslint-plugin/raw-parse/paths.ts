// Follows a value back through variables and destructuring, and writes where it came from as a path, such as
// `process.env.PORT`, `<URLSearchParams>.get()` or `line.match().1`. `*` is a key that is not known, and `?` a value.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { getPropertyName, is, stringifiedValueOf, unwrap, variableOf, type Node, type SourceCode } from "../syntax.js";
import { typeServicesOf } from "../typing.js";

/** The path of a literal is this prefix and its value: `<literal>80`. */
export const LITERAL = "<literal>";
/** The path of `[]`, `{}` or `null`, which hold no text. */
export const EMPTY = "<empty>";

const KNOWN_TYPE =
  /^(?:URLSearchParams|ReadonlyURLSearchParams|FormData|Headers|Storage|ProcessEnv|IncomingHttpHeaders|IncomingMessage|(?:Fastify|Hono|Next|NextApi)?Request|ParsedQs|ParsedUrlQuery|RegExp(?:Match|Exec)Array)$/;
const PROCESS = /^(?:node:)?process$/;

/** One path for each value that the expression may have. */
export function pathsOf(sourceCode: SourceCode, expression: Node, seen: readonly Node[] = []): string[] {
  const node = unwrap(expression);
  if (seen.includes(node) || seen.length > 24) return ["?"];
  const follow = (part: Node): string[] => pathsOf(sourceCode, part, [...seen, node]);
  const type = knownTypeOf(sourceCode, node);
  if (type) return [type];
  const stringified = stringifiedValueOf(node);
  if (stringified) return follow(stringified);
  if (is(node, "Identifier")) return pathsOfVariable(sourceCode, node, follow);
  if (is(node, "MemberExpression")) return follow(node.object).map((path) => `${path}.${keyOf(node)}`);
  if (is(node, "MetaProperty")) return [sourceCode.getText(node)];
  if (is(node, "ThisExpression")) return ["this"];
  if (is(node, "AwaitExpression")) return follow(node.argument);
  if (is(node, "ConditionalExpression")) return [node.consequent, node.alternate].flatMap(follow);
  if (is(node, "LogicalExpression")) {
    return (node.operator === "&&" ? [node.right] : [node.left, node.right]).flatMap(follow);
  }
  // The number 0 is falsy where the text "0" is not, so it cannot pass for text.
  if (is(node, "Literal")) return [node.value === 0 ? "?" : node.value === null ? EMPTY : LITERAL + String(node.value)];
  if (is(node, "TemplateLiteral")) return [node.expressions.length === 0 ? LITERAL + node.quasis[0]?.value.raw : "?"];
  if (is(node, "ArrayExpression")) return [node.elements.length === 0 ? EMPTY : "?"];
  if (is(node, "ObjectExpression")) return [node.properties.length === 0 ? EMPTY : "?"];
  if (is(node, "NewExpression")) return [asKnownType(sourceCode.getText(node.callee)) ?? "?"];
  if (!is(node, "CallExpression")) return ["?"];
  const [first] = node.arguments;
  const callee = is(node.callee, "Identifier") ? node.callee.name : "";
  if (callee === "require" && is(first, "Literal") && PROCESS.test(String(first.value))) return ["process"];
  if (is(node.callee, "MemberExpression") && keyOf(node.callee) === "trim") return follow(node.callee.object);
  return follow(node.callee).map((path) => `${path}()`);
}

function keyOf(node: TSESTree.MemberExpression | TSESTree.Property): string {
  return getPropertyName(node)?.replace(/[^\w$]/g, "_") ?? "*";
}

function asKnownType(name: string | undefined): string | undefined {
  return name && KNOWN_TYPE.test(name) ? `<${name}>` : undefined;
}

function knownTypeOf(sourceCode: SourceCode, node: Node): string | undefined {
  return asKnownType(typeServicesOf(sourceCode)?.getTypeAtLocation(node).getNonNullableType().getSymbol()?.name);
}

type Follow = (node: Node) => string[];

function pathsOfVariable(sourceCode: SourceCode, node: TSESTree.Identifier, follow: Follow): string[] {
  const variable = variableOf(sourceCode, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return [node.name === "undefined" ? EMPTY : node.name];
  if (is(definition.parent, "ImportDeclaration")) return [pathOfImport(definition, definition.parent.source.value)];
  if (is(definition.node, "VariableDeclarator") && is(definition.parent, "VariableDeclaration")) {
    if (definition.parent.declare) return pathsOfTarget(sourceCode, definition.name, follow);
  }
  // A pattern with a default writes its name twice.
  const targets = new Set<Node>(variable.references.filter((use) => use.isWrite()).map((use) => use.identifier));
  if (`${definition.type}` === "Parameter") targets.add(definition.name);
  const [target] = targets;
  return target && targets.size === 1 ? pathsOfTarget(sourceCode, target, follow) : ["?"];
}

function pathOfImport({ node, name }: TSESLint.Scope.Definition, source: string): string {
  const imported = is(node, "ImportSpecifier") && is(node.imported, "Identifier") ? node.imported.name : undefined;
  if (PROCESS.test(source)) return imported ? `process.${imported}` : "process";
  if (source === "next/headers" && imported === "headers") return "next.headers";
  return `local:${imported ?? (is(name, "Identifier") ? name.name : "?")}`;
}

/** The paths of the value that is assigned to a name or a destructuring pattern. */
function pathsOfTarget(sourceCode: SourceCode, target: Node, follow: Follow): string[] {
  const { parent } = target;
  const within = (outer: Node, key: string | number): string[] =>
    pathsOfTarget(sourceCode, outer, follow).map((path) => `${path}.${key}`);
  const annotation = "typeAnnotation" in target ? target.typeAnnotation : undefined;
  const annotated = annotation && asKnownType(/\w+/.exec(sourceCode.getText(annotation))?.[0]);
  if (annotated) return [annotated];
  if (is(parent, "Property")) return within(parent.parent, keyOf(parent));
  if (is(parent, "ArrayPattern")) {
    const index = parent.elements.findIndex((element) => element === target);
    return within(parent, index);
  }
  if (is(parent, "AssignmentPattern")) return [...pathsOfTarget(sourceCode, parent, follow), ...follow(parent.right)];
  if (is(parent, "AssignmentExpression")) return parent.operator === "=" ? follow(parent.right) : ["?"];
  if (is(parent, "VariableDeclarator")) {
    if (parent.init) return follow(parent.init);
    const loop = parent.parent.parent;
    if (is(loop, "ForOfStatement")) return follow(loop.right).map((path) => `${path}.*`);
  }
  if (is(parent, "ArrowFunctionExpression", "FunctionExpression") && isReplacer(parent)) return ["<RegExpExecArray>.*"];
  return [is(target, "Identifier") ? `local:${target.name}` : (knownTypeOf(sourceCode, target) ?? "?")];
}

function isReplacer(callback: Node): boolean {
  const call = callback.parent;
  if (!is(call, "CallExpression") || call.arguments[1] !== callback) return false;
  return is(call.callee, "MemberExpression") && /^replace(?:All)?$/.test(keyOf(call.callee));
}
