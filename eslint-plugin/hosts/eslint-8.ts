import type { TSESLint } from "@typescript-eslint/utils";
import type { AnyRule, Node, SourceCode } from "../syntax.js";
import { overlay } from "./overlay.js";

type Context = Parameters<AnyRule["create"]>[0];

interface LegacyContext {
  getSourceCode(): SourceCode;
  getFilename(): string;
}

/** Before 8.40, ESLint gives the source and its name only through methods, and a scope only for the current node. */
export function withEslint8(rule: AnyRule): AnyRule {
  return { ...rule, create: (context) => rule.create("sourceCode" in context ? context : withSourceCode(context)) };
}

function withSourceCode(context: Context & LegacyContext): Context {
  const legacy: LegacyContext = context;
  const source = legacy.getSourceCode();
  const sourceCode = overlay(source, { getScope: (node: Node) => scopeOf(source, node) });
  return overlay(context, { sourceCode, filename: legacy.getFilename() });
}

function scopeOf({ scopeManager }: SourceCode, node: Node): TSESLint.Scope.Scope | null | undefined {
  for (let around: Node | undefined = node; around; around = around.parent) {
    const scope = scopeManager?.acquire(around, node.parent != null);
    if (scope) return `${scope.type}` === "function-expression-name" ? scope.childScopes[0] : scope;
  }
  return scopeManager?.globalScope;
}
