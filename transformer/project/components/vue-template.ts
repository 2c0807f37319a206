import type { VirtualText } from "./component.js";
import type { Directive, Expression, TemplateNode } from "./vue-api.js";

const ENTITIES: Partial<Record<string, string>> = {
  ...{ "&amp;": "&", "&lt;": "<", "&gt;": ">" },
  ...{ "&quot;": '"', "&#34;": '"', "&apos;": "'", "&#39;": "'" },
};
const STRUCTURAL = ["if", "else-if", "else", "for", "slot"];

/** Writes the expressions of a template as statements, in the scopes and under the conditions that Vue gives them. */
export function writeTemplate(out: VirtualText, nodes: TemplateNode[]): void {
  let isInChain = false;
  for (const node of nodes) {
    if (typeof node.content === "object") {
      writeExpression(out, "[", node.content, "];\n");
      isInChain = false;
    }
    if (!node.props) continue;
    const directives = node.props.filter(({ rawName }) => rawName !== undefined);
    const condition = directives.find(({ name }) => ["if", "else-if", "else"].includes(name));
    if (condition && condition.name !== "if" && isInChain) out.write("else ");
    if (condition?.exp) writeExpression(out, "if (", condition.exp, ") ");
    out.write("{\n");
    writeElement(out, directives, node.children ?? []);
    out.write("}\n");
    isInChain = condition?.exp !== undefined;
  }
}

function writeElement(out: VirtualText, directives: Directive[], children: TemplateNode[]): void {
  const loop = directives.find(({ name }) => name === "for")?.forParseResult;
  if (loop) {
    writeExpression(out, "const __entries = __entriesOf(", loop.source, "); for (const [");
    for (const alias of [loop.value, loop.key, loop.index]) writeExpression(out, "", alias, ",");
    out.write("] of __entries) {\n");
  }
  for (const { name, arg, exp } of directives) {
    // The place of a dynamic argument takes in its brackets.
    if (arg && !arg.isStatic) writeExpression(out, "", arg, ";\n");
    if (!exp || STRUCTURAL.includes(name)) continue;
    // A handler may be several statements, or a function with no name.
    if (name === "on" && !/^\s*(?:\{|(?:async\s+)?function\b)/.test(exp.content))
      writeExpression(out, "{", exp, "};\n");
    else writeExpression(out, "[", exp, "];\n");
  }
  const slot = directives.find(({ name }) => name === "slot")?.exp;
  if (slot) writeExpression(out, "((", slot, ") => {\n");
  writeTemplate(out, children);
  // Only the other component knows what its slot is given.
  if (slot) out.write("})(null as any);\n");
  if (loop) out.write("}\n");
}

function writeExpression(out: VirtualText, before: string, expression: Expression | undefined, after: string): void {
  out.write(before);
  if (expression) {
    let start = expression.loc.start.offset;
    const written = out.original.slice(start, expression.loc.end.offset);
    for (const piece of written === expression.content ? [written] : written.split(/(&#?\w+;)/)) {
      out.copy(start, start + piece.length, true, ENTITIES[piece]);
      start += piece.length;
    }
  }
  // The expression may end in a comment.
  out.write(`\n${after}`);
}
