// The little that is read of vue-eslint-parser's tree and services, which is no dependency.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Node, SourceCode } from "../syntax.js";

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

export interface VueNode {
  type: string;
  parent?: VueNode | null;
  /** On an element: what its `v-for` and `v-slot` declare. */
  variables?: { id: TSESTree.Identifier }[];
}

export interface VueServices {
  defineTemplateBodyVisitor(template: object, script: TSESLint.RuleListener): TSESLint.RuleListener;
  getTemplateBodyTokenStore(): SourceCode;
  getDocumentFragment(): { children: VueElement[] } | null;
}

/** The parser also reads plain scripts, which have no document. */
export function vueServicesOf(sourceCode: SourceCode): VueServices | undefined {
  const services = sourceCode.parserServices as Partial<VueServices> | undefined;
  // The three come together.
  return services?.getDocumentFragment?.() ? (services as VueServices) : undefined;
}

export function templateOf({ ast }: SourceCode): (Node & { tokens: TSESTree.Token[] }) | undefined {
  return (ast as { templateBody?: Node & { tokens: TSESTree.Token[] } }).templateBody;
}

/** The tokens that may name a variable. */
export function namesAmong(tokens: TSESTree.Token[]): TSESTree.Token[] {
  return tokens.filter(
    ({ type }, index) => `${type}` === "Identifier" && !/^\??\.$/.test(tokens[index - 1]?.value ?? ""),
  );
}
