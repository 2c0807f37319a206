import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, isInvocation, namedChildrenOf, type Invocation } from "../compiler/syntax.js";
import { reifiedParametersOf, signaturesOf } from "../describe/reified.js";
import { takenBy, wrapperProvidersOf } from "./providers.js";
import { namesMatching, patternOf } from "./references.js";
import { wrapperNamesOf } from "./wrapper-names.js";

export interface WrapperUses {
  calls: Invocation[];
  /** Where a wrapper is named and not called. */
  values: ts.Node[];
}

/** What may stand between a name and the call of the function that it leads to. */
const TRANSPARENT = [
  ...(["ParenthesizedExpression", "NonNullExpression", "AsExpression", "SatisfiesExpression"] as const),
  ...(["AwaitExpression", "ConditionalExpression", "BinaryExpression", "ExpressionWithTypeArguments"] as const),
];

const UNNAMED = ["Identifier", "ElementAccessExpression", "ParenthesizedExpression"] as const;

export function findWrapperUses(compiler: Compiler, file: ts.SourceFile): WrapperUses {
  const calls = new Set<Invocation>();
  const values: ts.Node[] = [];
  for (const reference of referencesIn(compiler, file)) {
    const reached = callsThrough(compiler, reference);
    for (const call of reached) calls.add(call);
    if (reached[0]?.expression !== reference) values.push(reference);
  }
  const types = compiler.typesAt([...Array.from(calls, (call) => call.expression), ...values]);
  const isWrapper = (index: number): boolean => {
    const type = types[index];
    return (
      type !== undefined && signaturesOf(compiler, type).some((one) => reifiedParametersOf(compiler, one).length > 0)
    );
  };
  return {
    calls: [...calls].filter((call, index) => isWrapper(index) || isAnyOf(compiler, call.expression, "SuperKeyword")),
    values: values.filter((_value, index) => isWrapper(calls.size + index)),
  };
}

function referencesIn(compiler: Compiler, file: ts.SourceFile): ts.Node[] {
  if (!takenBy(wrapperProvidersOf(compiler, compiler), file.fileName)) return [];
  const names = wrapperNamesOf(compiler, compiler);
  if (names.size === 0) return [];
  const mentions = namesMatching(compiler, file, patternOf(names));
  const references = mentions.flatMap(([node]) => referenceAt(compiler, node) ?? []);
  const isExtended = references.some(({ parent }) => isAnyOf(compiler, parent.parent, "HeritageClause"));
  return [...references, ...unnamedCalleesIn(compiler, file, isExtended)];
}

/** The expression whose value a name stands for, or `undefined` for a declaration or a type. */
function referenceAt(compiler: Compiler, name: ts.Node): ts.Node | undefined {
  const parent = namedChildrenOf(name.parent);
  if (is(compiler, name, "StringLiteral")) return is(compiler, parent, "ElementAccessExpression") ? parent : undefined;
  if (is(compiler, parent, "PropertyAccessExpression")) return parent.name === name ? parent : name;
  if (is(compiler, parent, "ShorthandPropertyAssignment")) return name;
  const isType = isAnyOf(compiler, parent, "TypeReference", "TypeQuery", "QualifiedName", "ImportType");
  return isType || parent.name === name || parent.propertyName === name ? undefined : name;
}

/** The calls of the value and of what they give, as in `makeReader()("PORT")`. */
function callsThrough(compiler: Compiler, node: ts.Node): Invocation[] {
  const { parent } = node;
  if (isInvocation(compiler, parent))
    return parent.expression === node ? [parent, ...callsThrough(compiler, parent)] : [];
  const isIndexed = is(compiler, parent, "ElementAccessExpression") && parent.expression === node;
  return isIndexed || isAnyOf(compiler, parent, ...TRANSPARENT) ? callsThrough(compiler, parent) : [];
}

/**
 * No name leads to `super`, an element, or a callback's parameter. The sign that a callee may be a wrapper is a type
 * argument, or that it is a parameter whose type comes from its context.
 */
function unnamedCalleesIn(compiler: Compiler, file: ts.SourceFile, takesSuper: boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const untypedParameters: string[] = [];
  const visit = (node: ts.Node): void => {
    if (is(compiler, node, "CallExpression")) {
      const { expression, typeArguments } = node;
      const isTyped = typeArguments && isAnyOf(compiler, expression, ...UNNAMED);
      const isUntypedParameter = is(compiler, expression, "Identifier") && untypedParameters.includes(expression.text);
      if (isTyped || isUntypedParameter || (takesSuper && isAnyOf(compiler, expression, "SuperKeyword")))
        found.push(expression);
    }
    const count = untypedParameters.length;
    for (const parameter of namedChildrenOf(node).parameters ?? []) {
      const { name, type } = namedChildrenOf(parameter);
      if (!type && is(compiler, name, "Identifier")) untypedParameters.push(name.text);
    }
    node.forEachChild(visit);
    untypedParameters.length = count;
  };
  visit(file);
  return found;
}
