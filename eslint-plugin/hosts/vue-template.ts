import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findVariable, is, type Node, type SourceCode } from "../syntax.js";
import type { Rule } from "./eslint-8.js";
import { overlay } from "./overlay.js";
import { namesAmong, templateOf, vueServicesOf, type VueNode, type VueServices } from "./vue-nodes.js";

type Scope = TSESLint.Scope.Scope;

/** The globals that can parse text and that Vue lets a template see. Only types tell a `Boolean` or `BigInt` of text. */
const GLOBALS = ["parseInt", "parseFloat", "Number", "Date"];
const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];
const TOKEN_METHOD = /^(?:get\w*(?:Token|Comments)\w*|commentsExistBetween)$/;

/** Vue's parser keeps a template out of the tree, the scopes and the tokens, so the rule runs again on a view of it. */
export function withVueTemplates(rule: Rule): Rule {
  const create: Rule["create"] = (context) => {
    const inScripts = rule.create(context);
    const vue = vueServicesOf(context.sourceCode);
    const template = templateOf(context.sourceCode);
    if (!vue || !template) return inScripts;

    const globals = new Map<string, object>();
    const uses = new Map<string, object[]>(GLOBALS.map((name) => [name, []]));
    for (const [name, references] of uses) globals.set(name, { name, defs: [], references });
    const sourceCode = viewOf(context.sourceCode, vue, template, globals);
    const { "Program:exit": finish, ...listeners } = rule.create(overlay(context, { sourceCode }));
    const visitor = {
      ...listeners,
      // The parser's own list of references leaves out the names that TypeScript's library declares.
      Identifier(identifier: TSESTree.Identifier): void {
        const references = uses.get(identifier.name);
        if (!references || isPropertyName(identifier)) return;
        if (findVariable(sourceCode.getScope(identifier), identifier.name)?.defs.length) return;
        references.push({ identifier, isRead: () => true, isWrite: () => false });
      },
      "VElement:exit"(element: Node): void {
        if (element === template) finish?.(sourceCode.ast);
      },
    };
    return vue.defineTemplateBodyVisitor(visitor, inScripts);
  };
  return { ...rule, create };
}

/** A source with no types, whose only uses of `globals` are the template's. */
function viewOf(source: SourceCode, vue: VueServices, template: Node, globals: Map<string, object>): SourceCode {
  const { scopeManager } = source;
  if (!scopeManager?.globalScope) return source;
  const { globalScope } = scopeManager;
  const isInTemplate = ({ range: [start] }: Node): boolean => template.range[0] <= start && start < template.range[1];
  const tokens = vue.getTemplateBodyTokenStore();
  const tokenMethods = Object.getOwnPropertyNames(Object.getPrototypeOf(tokens))
    .filter((name) => TOKEN_METHOD.test(name))
    .map((name): [string, unknown] => [
      name,
      (node: Node, ...rest: unknown[]): unknown => {
        const store = isInTemplate(node) ? tokens : source;
        // Both stores have each of these methods.
        return Reflect.apply(Reflect.get(store, name) as () => unknown, store, [node, ...rest]);
      },
    ]);
  const through = globalScope.through.filter(({ identifier }) => !GLOBAL_OBJECTS.includes(identifier.name));
  const topScope = scopeManager.acquire(source.ast, true) ?? globalScope;
  return overlay(source, {
    ...Object.fromEntries(tokenMethods),
    parserServices: { ...vue, program: null, isTemplateView: true },
    scopeManager: overlay(scopeManager, {
      globalScope: overlay(globalScope, { set: globals, through, childScopes: [] }),
    }),
    getScope: (node: Node) => (isInTemplate(node) ? scopeAt(tokens, node, topScope) : source.getScope(node)),
  });
}

/** One scope for all that the template declares around `node`, each name as a parameter of which nothing is known. */
function scopeAt(tokens: SourceCode, node: Node, upper: Scope): Scope {
  const set = new Map<string, object>();
  const scope = overlay(upper, { type: "function", block: node, set, upper, childScopes: [] });
  const declare = (name: string, place: object): unknown =>
    set.set(name, { name, scope, references: [], defs: [{ type: "Parameter", name: place, node: place }] });
  for (let around: VueNode | null | undefined = node; around; around = around.parent) {
    for (const { id } of around.variables ?? []) declare(id.name, id);
    // Past the template's own kinds of node, this is an ordinary tree.
    for (const pattern of patternsOf(around as Node)) {
      for (const token of namesAmong(tokens.getTokens(pattern))) declare(token.value, token);
    }
  }
  return scope;
}

/** What a function or a list of statements declares. The parser gives no scopes within an expression. */
function patternsOf(node: Node): Node[] {
  if (is(node, "ArrowFunctionExpression", "FunctionExpression")) return node.params;
  const statements: Node[] = "body" in node && Array.isArray(node.body) ? node.body : [];
  return statements.flatMap((part) => (is(part, "VariableDeclaration") ? part.declarations.map(({ id }) => id) : []));
}

function isPropertyName(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  if (is(parent, "MemberExpression")) return parent.property === node && !parent.computed;
  return is(parent, "Property") && parent.value !== node && !parent.computed;
}

export function isTemplateView(sourceCode: SourceCode): boolean {
  return "isTemplateView" in (sourceCode.parserServices ?? {});
}
