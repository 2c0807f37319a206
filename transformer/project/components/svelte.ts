import { VirtualText, type VirtualFile } from "./component.js";
import { namesBoundBy, outermost, type TreeNode } from "./estree.js";
import { requireInstalled } from "./installed.js";
import { copyCode, forgetInitialValues } from "./svelte-code.js";
import { SvelteTemplate } from "./svelte-template.js";
import type { SvelteRoot, SvelteScript } from "./svelte-tree.js";

interface SvelteCompiler {
  parse(text: string, options: { modern: true }): SvelteRoot;
}

const RUNES = new Set(["state", "derived", "effect", "props", "bindable", "inspect", "host"]);

/** Svelte keeps names that start with `$` for itself, so these meet none of the user's. The import declares the runes. */
const DECLARATIONS = `
import type {} from "svelte";
declare const $$any: any;
declare function $$itemOf<List>(list: List): List extends Iterable<infer Item> | ArrayLike<infer Item>
  ? Item : List extends null | undefined ? never : unknown;
declare function $$valueOf<Store>(store: Store): Store extends { subscribe(run: (value: infer Value) => void): unknown }
  ? Value : Store extends null | undefined ? undefined : unknown;
export default $$any;
`;

/** The module script and all imports are the top level. The instance script is a function, with the template in it. */
export function readSvelte(text: string, fileName: string): VirtualFile {
  const root = parse(text, fileName);
  const out = new VirtualText(text);
  const isTypeScript = [root.module, root.instance].some((script) => attributeOf(script, "lang")?.match(/^t/));
  const shared = root.module?.content.body ?? [];
  const instance = root.instance?.content.body ?? [];
  const imports = instance.filter(({ type }) => type === "ImportDeclaration");
  for (const statement of [...shared, ...imports]) {
    copyCode(out, statement, isTypeScript);
    out.write("\n");
  }

  const generics = attributeOf(root.instance, "generics");
  out.write(`;async function $$instance${generics ? `<${generics}>` : ""}() {\n`);
  const declared = new Set([...shared, ...instance].flatMap(namesBoundBy));
  const implied = new Set(instance.flatMap(namesAssignedBy).filter((name) => !declared.has(name)));
  for (const name of implied) if (!name.startsWith("$")) out.write(`let ${name}: any = $$any;\n`);
  for (const name of storesIn(root, declared)) out.write(`let $${name} = $$valueOf(${name});\n`);
  for (const statement of instance) if (!imports.includes(statement)) copyInstance(out, statement, isTypeScript);

  // A function declaration, since there no variable is narrowed to the value that the script gave it.
  out.write(";async function $$template() ");
  new SvelteTemplate(out, isTypeScript).block(root.fragment);
  out.write(`}\n${DECLARATIONS}`);

  // In the module script the added functions are made once, and both scripts and the template see them.
  const { code, spans } = out;
  if (root.module) return { code, spans, preludeAt: root.module.content.start };
  return {
    code,
    spans,
    preludeAt: 0,
    preludeWrap: [`<script module${isTypeScript ? ' lang="ts"' : ""}>`, "</script>"],
  };
}

function copyInstance(out: VirtualText, statement: TreeNode, isTypeScript: boolean): void {
  // In an instance script, `export` marks a prop.
  const isExport = statement.type === "ExportNamedDeclaration";
  const own = isExport ? statement.declaration : statement;
  if (!own) return;
  copyCode(out, { ...own, leadingComments: statement.leadingComments ?? [] }, isTypeScript);
  forgetInitialValues(out, own);
  out.write("\n");
}

/** `$: total = 1` declares `total`, which would otherwise be taken for a global of that name. */
function namesAssignedBy(statement: TreeNode & { body?: TreeNode }): string[] {
  const assignment = statement.type === "LabeledStatement" ? statement.body?.expression : undefined;
  return assignment?.type === "AssignmentExpression" ? namesBoundBy(assignment.left) : [];
}

function storesIn(root: SvelteRoot, declared: Set<string>): string[] {
  const used = new Set(outermost(root, ({ type }) => type === "Identifier").map(({ name }) => name));
  return [...declared].filter((name) => used.has(`$${name}`) && !RUNES.has(name));
}

function attributeOf(script: SvelteScript | null | undefined, name: string): string | undefined {
  const value = script?.attributes.find((attribute) => attribute.name === name)?.value;
  return Array.isArray(value) ? value[0]?.data : undefined;
}

function parse(text: string, fileName: string): SvelteRoot {
  // This is the documented entry of Svelte 5.
  const compiler = requireInstalled("svelte/compiler", fileName) as SvelteCompiler;
  try {
    return compiler.parse(text, { modern: true });
  } catch {
    // The parser knows only CSS, and a style in another language has not been through its preprocessor yet.
    const styles = /(?<=^\s*<style\s[^>]*\blang=[^>]*>)[\s\S]*?(?=<\/style>)/gm;
    const blanked = text.replace(styles, (style) => " ".repeat(style.length));
    return compiler.parse(blanked, { modern: true });
  }
}
