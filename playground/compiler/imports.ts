import ts from "typescript";
import type { Linkable } from "../messages.js";
import { parse } from "./program.js";

/** Turns the module's imports of the package into reads of one variable, so that the runtime can be put before it. */
export function linkableOf(code: string): Linkable {
  const file = parse(code);
  const variable = "$inlineParse";
  const names = new Set<string>();
  const namespaces = new Set<string>();
  const statements = file.statements.map((statement) => {
    const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
    if (!bindings) return statement.getText();
    if (ts.isNamespaceImport(bindings)) {
      namespaces.add(bindings.name.text);
      return `const ${bindings.name.text} = ${variable};`;
    }
    const declarations = bindings.elements.map(({ name, propertyName = name }) => {
      names.add(propertyName.text);
      return `const ${name.text} = ${variable}.${propertyName.text};`;
    });
    return declarations.join("\n");
  });
  const visit = (node: ts.Node): void => {
    if (ts.isPropertyAccessExpression(node) && namespaces.has(node.expression.getText())) names.add(node.name.text);
    node.forEachChild(visit);
  };
  visit(file);
  return { code: statements.join("\n"), variable, names: [...names] };
}
