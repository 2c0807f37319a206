import type { VirtualText } from "./component.js";
import { namesBoundBy, outermost, type TreeNode } from "./estree.js";

/**
 * Copies code. The virtual file is TypeScript, where a JSDoc type counts for nothing, so what has one in a JavaScript
 * component is made `any`: a call that would take its type from there is then an error, and never a wider type.
 */
export function copyCode(out: VirtualText, node: TreeNode, isTypeScript: boolean): void {
  let from = node.start;
  for (const typed of isTypeScript ? [] : typedByComment(node)) {
    out.copy(from, typed.end, false);
    out.write(typed.addition);
    from = typed.end;
  }
  // In a template, the range of a name leaves out its annotation.
  out.copy(from, Math.max(node.end, node.typeAnnotation?.end ?? 0), false);
}

function typedByComment(root: TreeNode): { end: number; addition: string }[] {
  const hasType = (node: TreeNode): boolean =>
    node.leadingComments?.some(({ value }) => /@type\b/.test(value)) ?? false;
  const additions = outermost(root, hasType).flatMap((node) => {
    const inner = typedByComment({ ...node, leadingComments: [] });
    const { declarations } = node.declaration ?? node;
    if (declarations) return [...inner, ...declarations.map(({ id }) => ({ end: id?.end ?? 0, addition: ": any" }))];
    return /^Literal$|Expression$/.test(node.type) ? [...inner, { end: node.end, addition: " as any" }] : inner;
  });
  return additions.sort((first, second) => first.end - second.end);
}

/** A prop or a state may hold any value of its declared type, not only the one that it starts with. */
export function forgetInitialValues(out: VirtualText, declaration: TreeNode): void {
  if (declaration.kind !== "let" && declaration.kind !== "var") return;
  for (const name of namesBoundBy(declaration)) out.write(`;${name} = $$any;`);
}
