// Which methods of its `Reified` parameter a wrapper can call, and with which options. The rest is left out of the bundle.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf, type Invocation } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import { callOf, namesMatching, patternOf } from "../find/references.js";
import { findWrapperUses } from "../find/wrapper-uses.js";
import { ANY_OPTIONS, givenBy, type Given } from "./options.js";
import { OPTIONS_POSITION } from "./site.js";

const METHODS = ["to", "tryTo", "toOrThrow", "canParse", "parser", "schema", "toQuery"] as const;
export type Method = (typeof METHODS)[number];

export interface Needs {
  methods: [Method, Given][];
  /** Whether `to` may be called with no fallback. */
  mayNeedZero: boolean;
}

export const ALL_NEEDS: Needs = { methods: METHODS.map((method) => [method, ANY_OPTIONS]), mayNeedZero: true };

export function needsOf(compiler: Compiler, call: Invocation, parameter: ts.Node): Needs {
  return isCertainlyCalled(compiler, call, parameter.parent) ? needsOfBody(compiler, parameter) : ALL_NEEDS;
}

/** A method may be overridden, and a variable of the wrapper's type may hold another function. */
function isCertainlyCalled(compiler: Compiler, { expression }: Invocation, wrapper: ts.Node): boolean {
  const { parent } = wrapper;
  const isConstant =
    isAnyOf(compiler, parent, "VariableDeclaration") &&
    parent.parent.flags & compiler.NodeFlags.Const &&
    !namedChildrenOf(parent).type;
  const holder = isAnyOf(compiler, wrapper, "FunctionDeclaration") ? wrapper : isConstant ? parent : undefined;
  const [symbol] = holder && is(compiler, expression, "Identifier") ? compiler.targetsOf([expression]) : [];
  return symbol !== undefined && compiler.declarationsOf(symbol).every((declaration) => declaration === holder);
}

const needsOfBody = cachedPerCompiler((compiler: Compiler, parameter: ts.Node): Needs => {
  const wrapper = parameter.parent;
  const own = namedChildrenOf(parameter).name;
  const name = nameOf(compiler, own);
  if (name === undefined || !namedChildrenOf(wrapper).body || mayPassOn(compiler, parameter)) return ALL_NEEDS;
  const uses = namesMatching(compiler, wrapper.getSourceFile(), patternOf([name]))
    .map(([node]) => node)
    .filter((node) => node !== own && isInside(node, wrapper) && isReference(compiler, node))
    .map((node) => methodCallOf(compiler, node));
  if (!uses.every((use) => use !== undefined)) return ALL_NEEDS;
  const methods = METHODS.flatMap((method): Needs["methods"] => {
    const calls = uses.filter(([used]) => used === method).map(([, call]) => call);
    const options = calls.map((call) => call.arguments[OPTIONS_POSITION[method]]);
    return calls.length > 0 ? [[method, givenBy(compiler, options)]] : [];
  });
  return { methods, mayNeedZero: uses.some(([method, call]) => method === "to" && call.arguments.length < 2) };
});

/** Whether the parameter can reach other code with no mention of its name, as when another wrapper is called. */
function mayPassOn(compiler: Compiler, parameter: ts.Node): boolean {
  const wrapper = parameter.parent;
  const text = wrapper.getText().replace(parameter.getText(), "");
  if (
    /\b(?:arguments|eval)\b|\breified\s*</.test(text) ||
    /\breified\b/.test(namedChildrenOf(wrapper).body?.getText() ?? "")
  )
    return true;
  return findWrapperUses(compiler, wrapper.getSourceFile()).calls.some((call) => isInside(call, wrapper));
}

function isInside(node: ts.Node, holder: ts.Node): boolean {
  return holder.pos <= node.pos && node.end <= holder.end;
}

function isReference(compiler: Compiler, node: ts.Node): boolean {
  const isName =
    namedChildrenOf(node.parent).name === node && !is(compiler, node.parent, "ShorthandPropertyAssignment");
  return is(compiler, node, "Identifier") && !isName;
}

function methodCallOf(compiler: Compiler, { parent }: ts.Node): [Method, ts.CallExpression] | undefined {
  if (!is(compiler, parent, "PropertyAccessExpression")) return undefined;
  const method = METHODS.find((known) => known === parent.name.text);
  const call = callOf(compiler, parent);
  const isPlain = call?.arguments.every((argument) => !isAnyOf(compiler, argument, "SpreadElement"));
  return method && call && isPlain ? [method, call] : undefined;
}
