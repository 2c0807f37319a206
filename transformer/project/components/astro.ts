import { Refusal } from "../../describe/refusal.js";
import { importsCall } from "../../find/call-names.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import { VirtualText, type VirtualFile } from "./component.js";
import { namesBoundBy, outermost, type Program, type TreeNode } from "./estree.js";
import { findInstalled, requireInstalled } from "./installed.js";

interface AstroCompiler {
  parse(text: string): { ast: { frontmatter?: { end: number; program: Program } | null; body: TreeNode[] } };
}

interface Element extends TreeNode {
  openingElement?: { attributes: { name?: { name: unknown }; value?: { value?: unknown } | null }[] };
  children?: (TreeNode & { program?: Program })[];
}

/** The frontmatter, and then the template as one expression, since it runs right after and sees what was narrowed. */
export function readAstro(text: string, fileName: string): VirtualFile {
  // The compiler is a dependency of Astro, not of the project. Its `parse` gives this tree in Astro 7.
  const origin = findInstalled("astro/package.json", fileName) ?? fileName;
  const { frontmatter, body } = (requireInstalled("@astrojs/compiler-rs", origin) as AstroCompiler).parse(text).ast;
  const program = frontmatter?.end ? frontmatter.program : undefined;
  const out = new VirtualText(text);
  if (program) copyCode(out, program);
  out.write("\n;");
  writeMarkup(out, body);

  const props = program?.body.flatMap(namesBoundBy).includes("Props") ? "<Props>" : "";
  out.write(`;\ndeclare const Astro: Readonly<import("astro").AstroGlobal${props}>;\n`);
  out.write("declare function $$markup(...parts: unknown[]): any;\nexport default $$markup;\n");
  const { code, spans } = out;
  const scripts = outermost([program, body], isScript).flatMap((script) => readScript(text, fileName, script) ?? []);
  if (!program) return { code, spans, scripts, preludeAt: 0, preludeWrap: ["---\n", "\n---\n"] };
  // Astro moves exports, such as `getStaticPaths`, out of the function that the rest of the frontmatter becomes.
  const exportsPrelude = program.body.some(({ type }) => type === "ExportNamedDeclaration");
  return { code, spans, scripts, preludeAt: program.start, exportsPrelude };
}

function isScript({ children }: Element): boolean {
  return children?.[0]?.type === "AstroScript";
}

/** A script with any other attribute is sent as it is written, and can import nothing from a package. */
function isBundled({ openingElement }: Element): boolean {
  const attributes = openingElement?.attributes ?? [];
  return attributes.every(({ name, value }) => name?.name === "type" && value?.value === "module");
}

function readScript(text: string, fileName: string, script: Element): VirtualFile | undefined {
  if (!isBundled(script)) {
    refuseCalls(text, fileName, script);
    return undefined;
  }
  const { start, end } = script.children?.[0]?.program ?? { start: 0, end: 0 };
  const out = new VirtualText(text);
  out.copy(start, end, false);
  return { code: `${out.code}\nexport {};\n`, spans: out.spans, preludeAt: start };
}

function refuseCalls(text: string, fileName: string, { start, end }: Element): void {
  const code = text.slice(start, end);
  if (!importsCall(code) || isRightUncompiled(code)) return;
  const line = text.slice(0, start).split("\n").length;
  throw new Refusal(
    `the calls in the <script> at ${fileName}:${line} cannot be compiled, since Astro sends it as it is written`,
    'Take off each attribute but type="module"',
  );
}

function copyCode(out: VirtualText, node: TreeNode): void {
  let from = node.start;
  for (const markup of outermost(node, isMarkup)) {
    out.copy(from, markup.start, false);
    writeMarkup(out, markup);
    from = markup.end;
  }
  out.copy(from, node.end, false);
}

function writeMarkup(out: VirtualText, markup: TreeNode | TreeNode[]): void {
  out.write("$$markup(");
  for (const { type, expression, argument } of outermost(markup, holdsCode)) {
    const code = expression ?? argument;
    // A script runs in the browser, as a module of its own.
    if (type === "AstroScript" || !code || code.type === "JSXEmptyExpression") continue;
    out.write("(");
    copyCode(out, code);
    out.write("), ");
  }
  out.write(")");
}

function isMarkup({ type }: TreeNode): boolean {
  return ["JSXElement", "JSXFragment", "AstroComment"].includes(type);
}

function holdsCode({ type }: TreeNode): boolean {
  return ["JSXExpressionContainer", "JSXSpreadAttribute", "JSXSpreadChild", "AstroScript"].includes(type);
}
