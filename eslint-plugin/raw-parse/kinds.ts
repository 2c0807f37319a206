// Whether a value may be a string, a number and so on, with or without type information.
import { calleeNameOf, is, isWrittenOnce, unwrap, variableOf, type Node, type SourceCode } from "../syntax.js";
import { kindsOfType, typeServicesOf, type Kind } from "../typing.js";

const GIVES_NUMBER = /^(?:Math\.\w+|Date\.now|performance\.now|Number|(?:Number\.)?parse(?:Int|Float))$/;
const METHOD_GIVES_NUMBER = /\.(?:charCodeAt|codePointAt|indexOf|lastIndexOf|getTime)$/;
const ANNOTATIONS: Partial<Record<string, Kind>> = {
  TSBigIntKeyword: "bigint",
  TSBooleanKeyword: "boolean",
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
};
const MAX_DEPTH = 4;

/** Asks the checker, and reads the syntax where there is no checker or it knows nothing. */
export function kindsOfValue(sourceCode: SourceCode, node: Node): Kind[] {
  const services = typeServicesOf(sourceCode);
  // The parser of a component makes some nodes itself, and those have no type.
  if (!services?.esTreeNodeToTSNodeMap.has(node)) return kindsFromSyntax(sourceCode, node);
  const kinds = kindsOfType(services.program.getTypeChecker(), services.getTypeAtLocation(node));
  return kinds.includes("unknown") ? kindsFromSyntax(sourceCode, node) : kinds;
}

function kindsFromSyntax(sourceCode: SourceCode, expression: Node, depth = 0): Kind[] {
  const node = unwrap(expression);
  const inner = (part: Node): Kind[] => kindsFromSyntax(sourceCode, part, depth);
  if (is(node, "Literal")) return [kindOfValue(node.value)];
  if (is(node, "TemplateLiteral")) return ["string"];
  if (is(node, "UpdateExpression")) return ["number"];
  if (is(node, "NewExpression")) return [calleeNameOf(node) === "String" ? "unknown" : "other"];
  if (is(node, "ConditionalExpression")) return [...inner(node.consequent), ...inner(node.alternate)];
  if (is(node, "LogicalExpression")) return [...inner(node.left), ...inner(node.right)];
  if (is(node, "UnaryExpression")) {
    if (node.operator === "typeof") return ["string"];
    if (node.operator === "void") return ["nullish"];
    if (node.operator === "!" || node.operator === "delete") return ["boolean"];
    return inner(node.argument).includes("bigint") ? ["bigint"] : ["number"];
  }
  if (is(node, "BinaryExpression")) {
    if (/^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return ["boolean"];
    const operands = [...inner(node.left), ...inner(node.right)];
    if (node.operator === "+" && operands.some((kind) => kind !== "number" && kind !== "bigint")) {
      return operands.includes("string") ? ["string"] : ["unknown"];
    }
    return operands.includes("bigint") ? ["bigint"] : ["number"];
  }
  if (is(node, "CallExpression")) {
    const callee = sourceCode.getText(node.callee);
    if (METHOD_GIVES_NUMBER.test(callee)) return ["number"];
    return [GIVES_NUMBER.test(callee) ? "number" : callee === "BigInt" ? "bigint" : "unknown"];
  }
  return is(node, "Identifier") && depth < MAX_DEPTH ? kindsOfVariable(sourceCode, node, depth) : ["unknown"];
}

function kindsOfVariable(sourceCode: SourceCode, node: Extract<Node, { type: "Identifier" }>, depth: number): Kind[] {
  const variable = variableOf(sourceCode, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) {
    return [node.name === "undefined" ? "nullish" : ["NaN", "Infinity"].includes(node.name) ? "number" : "unknown"];
  }
  const { name } = definition;
  if (is(name, "Identifier") && name.typeAnnotation) {
    const kind = ANNOTATIONS[name.typeAnnotation.typeAnnotation.type] ?? "unknown";
    return name.optional ? [kind, "nullish"] : [kind];
  }
  const initial = is(definition.node, "VariableDeclarator") && definition.node.id === name && definition.node.init;
  return isWrittenOnce(variable) && initial ? kindsFromSyntax(sourceCode, initial, depth + 1) : ["unknown"];
}

function kindOfValue(value: unknown): Kind {
  const type = typeof value;
  if (type === "string" || type === "number" || type === "bigint" || type === "boolean") return type;
  return value === null ? "nullish" : "other";
}
