import type { TSESTree } from "@typescript-eslint/utils";
import type { Node, SourceCode } from "../syntax.js";
import { isTemplateView, vueServicesOf, vueTemplateOf, type VueAttribute, type VueElement } from "./vue.js";

export interface Script {
  /** The code between its tags or fences. */
  range: TSESTree.Range;
  /** It runs once for the module: a Vue script without `setup`, or Svelte's `<script module>`. */
  isShared: boolean;
  isTypeScript: boolean;
}

/** A Vue, Svelte or Astro file. */
interface Component {
  scripts: Script[];
  statements: Node[];
  canImport: boolean;
  isTypeScript: boolean;
  /** For a file that has no script: where one goes, and the lines around its code. */
  newScript: { at: number; open: string; close: string };
}

interface SvelteScript {
  type: string;
  body: Node[];
  startTag: { range: TSESTree.Range };
  endTag: { range: TSESTree.Range } | null;
}

interface Services {
  isAstro?: boolean;
  isSvelte?: boolean;
  isSvelteScript?: boolean;
  svelteParseContext?: { compilerVersion?: string };
  esTreeNodeToTSNodeMap?: object;
}

/** Asks the parser, not the file's name: oxlint and ESLint's processors pass only the script of a .vue file. */
export function componentOf(sourceCode: SourceCode): Component | undefined {
  const blocks = vueServicesOf(sourceCode)?.getDocumentFragment()?.children;
  if (blocks) return vueComponent(sourceCode, blocks);
  const services: Services = sourceCode.parserServices ?? {};
  if (services.isAstro) return astroComponent(sourceCode, services);
  return services.isSvelte && !services.isSvelteScript ? svelteComponent(sourceCode, services) : undefined;
}

function vueComponent(sourceCode: SourceCode, blocks: VueElement[]): Component {
  const scripts = blocks
    .filter(({ name }) => name === "script")
    .map(({ startTag, endTag }): Script => {
      const attribute = (name: string): VueAttribute | undefined =>
        startTag.attributes.find(({ key }) => key.name === name);
      return {
        range: [startTag.range[1], endTag?.range[0] ?? startTag.range[1]],
        isShared: !attribute("setup"),
        isTypeScript: /^tsx?$/.test(attribute("lang")?.value?.value ?? ""),
      };
    });
  // Only with <script setup> does a template see imports, and adding one changes a component that has a plain script.
  const hasNoSetupScript = scripts.length > 0 && scripts.every(({ isShared }) => isShared);
  return {
    scripts,
    statements: sourceCode.ast.body,
    canImport: !(hasNoSetupScript && isTemplateView(sourceCode)),
    isTypeScript: areTypeScript(scripts),
    newScript: { at: vueTemplateOf(sourceCode)?.range[0] ?? 0, open: "<script setup>", close: "</script>" },
  };
}

function svelteComponent(sourceCode: SourceCode, { svelteParseContext }: Services): Component {
  // The top level of this parser's tree holds elements, not statements.
  const elements = (sourceCode.ast.body as unknown as SvelteScript[]).filter(
    ({ type }) => type === "SvelteScriptElement",
  );
  const scripts = elements.map(({ startTag, endTag }): Script => {
    const tag = sourceCode.text.slice(...startTag.range);
    return {
      range: [startTag.range[1], endTag?.range[0] ?? startTag.range[1]],
      isShared: /\s(?:context=["']?)?module\b/.test(tag),
      isTypeScript: /\slang=["']?(?:ts|typescript)\b/.test(tag),
    };
  });
  // The plugin for Vite reads Svelte 5, and the template of an earlier version cannot hold a type argument.
  const isBeforeSvelte5 = /^[34]\./.test(svelteParseContext?.compilerVersion ?? "");
  return {
    scripts,
    statements: elements.flatMap(({ body }) => body),
    canImport: true,
    isTypeScript: areTypeScript(scripts) && !isBeforeSvelte5,
    newScript: { at: 0, open: "<script>", close: "</script>" },
  };
}

function astroComponent({ ast }: SourceCode, { esTreeNodeToTSNodeMap }: Services): Component {
  const [open, close] = ast.tokens.filter(({ type, value }) => `${type}` === "Punctuator" && value === "---");
  // Astro always accepts TypeScript, but the linter can parse a type argument only with typescript-eslint.
  const isTypeScript = esTreeNodeToTSNodeMap !== undefined;
  return {
    scripts: open && close ? [{ range: [open.range[1], close.range[0]], isShared: false, isTypeScript }] : [],
    statements: ast.body.filter(({ type }) => !type.startsWith("Astro")),
    canImport: true,
    isTypeScript,
    newScript: { at: 0, open: "---", close: "---" },
  };
}

function areTypeScript(scripts: Script[]): boolean {
  return scripts.length > 0 && scripts.every(({ isTypeScript }) => isTypeScript);
}

/** The statements at the top level of the file, or of a component's scripts. */
export function statementsOf(sourceCode: SourceCode): Node[] {
  return componentOf(sourceCode)?.statements ?? sourceCode.ast.body;
}
