// Lets a rule see the expressions in a Vue template. vue-eslint-parser is no dependency, so the few parts of its
// tree and services that are read are declared here.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findVariable, GLOBAL_OBJECTS, is, type AnyRule, type Node, type SourceCode } from "../syntax.js";
import { overlay } from "./overlay.js";

export interface VueAttribute {
  key: { name: unknown };
  value: { value?: string } | null;
}

export interface VueElement {
  name?: string;
  range: TSESTree.Range;
  startTag: { range: TSESTree.Range; attributes: VueAttribute[] };
  endTag: { range: TSESTree.Range } | null;
}

interface VueNode {
  type: string;
  parent?: VueNode | null;
  /** On an element: what its `v-for` and `v-slot` declare. */
  variables?: { id: TSESTree.Identifier }[];
}

interface VueServices {
  defineTemplateBodyVisitor(template: object, script: TSESLint.RuleListener): TSESLint.RuleListener;
  getTemplateBodyTokenStore(): SourceCode;
  getDocumentFragment(): { children: VueElement[] } | null;
}

/** The parser also reads plain scripts, which have no document. */
export function vueServicesOf(sourceCode: SourceCode): VueServices | undefined {
  const services = sourceCode.parserServices as Partial<VueServices> | undefined;
  // A parser that has this method has the other two as well.
  return services?.getDocumentFragment?.() ? (services as VueServices) : undefined;
}

export function vueTemplateOf({ ast }: SourceCode): (Node & { tokens: TSESTree.Token[] }) | undefined {
  return (ast as { templateBody?: Node & { tokens: TSESTree.Token[] } }).templateBody;
}

/** The tokens that may name a variable. */
export function variableTokensAmong(tokens: TSESTree.Token[]): TSESTree.Token[] {
  return tokens.filter(
    ({ type }, index) => `${type}` === "Identifier" && !/^\??\.$/.test(tokens[index - 1]?.value ?? ""),
  );
}

type Scope = TSESLint.Scope.Scope;

/** The parsing globals that a template can see. `Boolean` and `BigInt` are left out, since they need types. */
const GLOBALS = ["parseInt", "parseFloat", "Number", "Date"];
const TOKEN_METHOD = /^(?:get\w*(?:Token|Comments)\w*|commentsExistBetween)$/;

/**
 * Vue's parser keeps the template out of the tree, the scopes and the tokens that a rule sees. So the rule runs a
 * second time, on a `SourceCode` that shows the template.
 */
export function withVueTemplates(rule: AnyRule): AnyRule {
  const create: AnyRule["create"] = (context) => {
    const inScripts = rule.create(context);
    const vue = vueServicesOf(context.sourceCode);
    const template = vueTemplateOf(context.sourceCode);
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

/** A `SourceCode` with no type information, in which the only references to `globals` are those in the template. */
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
    // The cast is harmless: Vue's own kinds of node match nothing there.
    for (const pattern of declaredPatternsOf(around as Node)) {
      for (const token of variableTokensAmong(tokens.getTokens(pattern))) declare(token.value, token);
    }
  }
  return scope;
}

/** What a function or a list of statements declares. The parser gives no scopes within an expression. */
function declaredPatternsOf(node: Node): Node[] {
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
