import type { VirtualText } from "./component.js";
import { outermost, type TreeNode } from "./estree.js";
import { copyCode, forgetInitialValues } from "./svelte-code.js";
import type { AwaitBlock, EachBlock, Element, Fragment, SnippetBlock, TemplateNode } from "./svelte-tree.js";

/** Writes a template as statements that have its scopes and its narrowing. */
export class SvelteTemplate {
  constructor(
    private readonly out: VirtualText,
    private readonly isTypeScript: boolean,
  ) {}

  block(fragment: Fragment | null | undefined): void {
    this.out.write("{\n");
    for (const node of fragment?.nodes ?? []) this.#node(node);
    this.out.write("}\n");
  }

  #node(node: TemplateNode): void {
    if ("attributes" in node) return this.#element(node);
    switch (node.type) {
      case "IfBlock":
        this.#wrap("if (", node.test, ") ");
        this.block(node.consequent);
        this.out.write("else ");
        return this.block(node.alternate);
      case "EachBlock":
        return this.#each(node);
      case "AwaitBlock":
        return this.#await(node);
      case "SnippetBlock":
        return this.#snippet(node);
      case "KeyBlock":
        this.#expression(node.expression);
        return this.block(node.fragment);
      case "ConstTag":
      case "DeclarationTag":
        this.#wrap("", node.declaration, ";\n");
        return forgetInitialValues(this.out, node.declaration);
      default:
        return this.#expression(node.expression);
    }
  }

  #each({ expression, context, index, key, body, fallback }: EachBlock): void {
    this.#wrap("{ const $$item = $$itemOf((", expression, "));\n{\n");
    this.#wrap("const ", context, " = $$item;\n");
    if (index) this.out.write(`const ${index}: number = $$any;\n`);
    this.#expression(key);
    this.block(body);
    this.out.write("}}\n");
    this.block(fallback);
  }

  #await(node: AwaitBlock): void {
    this.#wrap("{ const $$value = await (", node.expression, ");\n{\n");
    this.#wrap("const ", node.value, " = $$value;\n");
    this.block(node.then);
    this.out.write("}}\n{\n");
    this.#wrap("const ", node.error, " = $$any;\n");
    this.block(node.catch);
    this.out.write("}\n");
    this.block(node.pending);
  }

  #snippet({ expression, typeParams, parameters, body }: SnippetBlock): void {
    this.#wrap("async function ", expression, typeParams ? `<${typeParams}>(` : "(");
    for (const parameter of parameters) this.#wrap("", parameter, ", ");
    this.out.write(") ");
    this.block(body);
  }

  #element({ attributes, fragment, tag, expression }: Element): void {
    const lets = attributes.filter(({ type }) => type === "LetDirective");
    const others = attributes.filter((attribute) => !lets.includes(attribute));
    // What `let:` binds is seen by the default slot alone, and by the attributes of what itself fills a named slot.
    const isSlotted = attributes.some(isSlotName);
    const named = fragment.nodes.filter((node) => "attributes" in node && node.attributes.some(isSlotName));
    this.#expression(tag ?? expression);
    if (!isSlotted) this.#attributes(others);
    this.block({ nodes: lets.length > 0 ? named : [] });
    this.out.write("{\n");
    for (const { name, expression: pattern } of lets) {
      if (pattern) this.#wrap("const ", pattern, " = $$any;\n");
      else this.out.write(`const ${String(name)} = $$any;\n`);
    }
    if (isSlotted) this.#attributes(others);
    this.block({ nodes: fragment.nodes.filter((node) => lets.length === 0 || !named.includes(node)) });
    this.out.write("}\n");
  }

  #attributes(attributes: TreeNode[]): void {
    for (const holder of outermost(attributes, (node) => "expression" in node)) this.#expression(holder.expression);
  }

  #expression(node: TreeNode | null | undefined): void {
    this.#wrap("void (", node, ");\n");
  }

  #wrap(before: string, node: TreeNode | null | undefined, after: string): void {
    if (!node) return;
    this.out.write(before);
    copyCode(this.out, node, this.isTypeScript);
    this.out.write(after);
  }
}

function isSlotName({ type, name }: TreeNode): boolean {
  return type === "Attribute" && name === "slot";
}
