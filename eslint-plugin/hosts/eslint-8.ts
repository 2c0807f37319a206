import type { TSESLint } from "@typescript-eslint/utils";
import type { Node, SourceCode } from "../syntax.js";
import { overlay } from "./overlay.js";

export type Rule = TSESLint.RuleModule<string, unknown[]>;
type Context = Parameters<Rule["create"]>[0];

interface EarlyContext {
  getSourceCode(): SourceCode;
  getFilename(): string;
}

/** Before 8.40, ESLint gives the source and its name only through methods, and a scope only for the current node. */
export function withEslint8(rule: Rule): Rule {
  return { ...rule, create: (context) => rule.create("sourceCode" in context ? context : modernised(context)) };
}

function modernised(context: Context & EarlyContext): Context {
  const early: EarlyContext = context;
  const source = early.getSourceCode();
  const sourceCode = overlay(source, { getScope: (node: Node) => scopeOf(source, node) });
  return overlay(context, { sourceCode, filename: early.getFilename() });
}

function scopeOf({ scopeManager }: SourceCode, node: Node): TSESLint.Scope.Scope | null | undefined {
  for (let around: Node | undefined = node; around; around = around.parent) {
    const scope = scopeManager?.acquire(around, node.parent != null);
    if (scope) return `${scope.type}` === "function-expression-name" ? scope.childScopes[0] : scope;
  }
  return scopeManager?.globalScope;
}
