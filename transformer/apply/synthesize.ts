import type ts from "typescript";

/**
 * Parses emitted text into nodes that belong to no file. A node that kept its position would be printed from the text
 * of the user's file, and mapped to it.
 */
export function synthesize(typescript: typeof ts, context: ts.TransformationContext, source: string): ts.Statement[] {
  const { factory } = context;
  const file = typescript.createSourceFile("emitted.js", source, typescript.ScriptTarget.Latest);

  const recreate = (node: ts.Node): ts.Node => {
    if (typescript.isIdentifier(node)) return factory.createIdentifier(node.text);
    if (typescript.isStringLiteral(node)) return factory.createStringLiteral(node.text);
    if (typescript.isNumericLiteral(node)) return factory.createNumericLiteral(node.text);
    if (typescript.isBigIntLiteral(node)) return factory.createBigIntLiteral(node.text);
    return typescript.visitEachChild(node, detach, context, detachAll, detach) ?? node;
  };
  const unplace = <Range extends ts.TextRange>(range: Range): Range =>
    typescript.setTextRange(range, { pos: -1, end: -1 });
  // The cast restores the overloads of `visitNodes`, whose arguments are passed on unchanged.
  const detachAll = ((...parameters: Parameters<typeof ts.visitNodes>) => {
    const nodes = typescript.visitNodes(...parameters);
    return nodes && unplace(nodes);
  }) as ts.NodesVisitor;

  function detach(node: ts.Node): ts.Node {
    const comments = typescript.isStatement(node) ? typescript.getLeadingCommentRanges(source, node.pos) : undefined;
    const copy = unplace(typescript.setOriginalNode(recreate(node), undefined));
    // The flag tells the compiler that the checker has never seen this node.
    Object.assign(copy, { flags: copy.flags | typescript.NodeFlags.Synthesized });
    for (const { kind, pos, end } of comments ?? []) {
      typescript.addSyntheticLeadingComment(copy, kind, source.slice(pos + 2, end), true);
    }
    return copy;
  }
  // `detach` keeps a node's kind.
  return file.statements.map((statement) => detach(statement) as ts.Statement);
}
