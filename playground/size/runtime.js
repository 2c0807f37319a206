import ts from "typescript";

/** Cuts the bundled runtime into its top-level declarations, so that the worker can pick those that a module reaches. */
export function splitRuntime(bundle) {
  const { statements } = ts.createSourceFile("runtime.js", bundle, ts.ScriptTarget.Latest, true);
  const specifiers = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause }) => exportClause.elements);
  const nodes = statements
    .filter((statement) => !ts.isExportDeclaration(statement))
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : statement));
  return {
    locals: Object.fromEntries(specifiers.map(({ name, propertyName = name }) => [name.text, propertyName.text])),
    declarations: nodes.map((node) => ({
      name: node.name?.text,
      code: ts.isVariableDeclaration(node) ? `var ${node.getText()};` : node.getText(),
      uses: [...new Set(namesIn(node))],
    })),
  };
}

/** esbuild gives no inner variable the name of a top-level one, so scopes need not be followed. */
function namesIn(node) {
  if (!ts.isIdentifier(node)) return node.getChildren().flatMap(namesIn);
  const { parent } = node;
  const isReference =
    ts.isShorthandPropertyAssignment(parent) || (parent.name !== node && parent.propertyName !== node);
  return isReference ? [node.text] : [];
}
