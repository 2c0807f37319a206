/** A node of ESTree, or of a framework's extension of it. Offsets count UTF-16 units, as JavaScript's strings do. */
export interface TreeNode {
  type: string;
  start: number;
  end: number;
  name?: unknown;
  typeAnnotation?: TreeNode | null;
  leadingComments?: { value: string }[];
  id?: TreeNode | null;
  local?: TreeNode;
  kind?: string;
  declaration?: TreeNode | null;
  declarations?: TreeNode[];
  specifiers?: TreeNode[];
  expression?: TreeNode | null;
  left?: TreeNode;
  argument?: TreeNode;
  value?: unknown;
  properties?: TreeNode[];
  elements?: (TreeNode | null)[];
}

export interface Program extends TreeNode {
  body: TreeNode[];
}

export function isNode(value: unknown): value is TreeNode {
  return typeof value === "object" && value !== null && "type" in value;
}

/** The outermost nodes that pass the test, in the order of the text. `root` may be a node or a list. */
export function outermost(root: unknown, test: (node: TreeNode) => boolean): TreeNode[] {
  if (typeof root !== "object" || root === null) return [];
  if (isNode(root) && test(root)) return [root];
  return Object.values(root)
    .flatMap((child) => outermost(child, test))
    .sort((first, second) => first.start - second.start);
}

/** The names that a statement or a pattern binds. */
export function namesBoundBy(node: TreeNode | null | undefined): string[] {
  if (!node) return [];
  if (node.type === "Identifier") return [String(node.name)];
  if (node.type === "Property") return isNode(node.value) ? namesBoundBy(node.value) : [];
  const single = node.declaration ?? node.id ?? node.local ?? node.left ?? node.argument;
  if (single) return namesBoundBy(single);
  return (node.declarations ?? node.specifiers ?? node.properties ?? node.elements ?? []).flatMap(namesBoundBy);
}
