import ts from "typescript";
import type { Source } from "../messages.js";
import { exportedNames, parse } from "./program.js";

export interface MainFile {
  text: string;
  call: string;
  /** Where the text of each field starts. */
  starts: Record<keyof Source, number>;
}

const EXPORTED = exportedNames();
const STARTS_DECLARATION = /^(?:type|interface|class|enum|const|let|function|import|export|declare|abstract)\s/;

/** Writes the file that a user would: the imports, the declarations and one call. */
export function mainFileOf({ type, options }: Source): MainFile | undefined {
  const { statements } = parse(type);
  const [first] = statements;
  if (!first) return undefined;
  const declared = statements.findLast(isTypeDeclaration)?.name?.text;
  if (!declared && STARTS_DECLARATION.test(first.getText())) return undefined;

  const taken = new Set(statements.flatMap(namesBoundBy));
  const words = new Set(["toOrThrow", ...(type.match(/[\w$]+/g) ?? [])]);
  const imported = EXPORTED.filter((name) => words.has(name) && !taken.has(name));
  const head = `import { ${imported.join(", ")} } from "inline-parse";\n${declared ? "" : "type Parsed = "}`;
  const callee = `toOrThrow<${declared ?? "Parsed"}>`;
  const beforeOptions = `${head}${type}\nexport default (input: unknown) => ${callee}(input, `;
  const lineEnd = options.includes("//") ? "\n" : "";
  const shown = declared ?? (type.length <= 40 ? type.trim() : "…");
  return {
    text: `${beforeOptions}${options.trimEnd()}${lineEnd});\n`,
    call: `toOrThrow<${shown}>`,
    starts: { type: head.length, options: beforeOptions.length },
  };
}

type TypeDeclaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | ts.EnumDeclaration;

function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  const tests = [ts.isTypeAliasDeclaration, ts.isInterfaceDeclaration, ts.isClassDeclaration, ts.isEnumDeclaration];
  return tests.some((test) => test(node));
}

function namesBoundBy(node: ts.Statement): string[] {
  if (isTypeDeclaration(node) || ts.isFunctionDeclaration(node)) return node.name ? [node.name.text] : [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(({ name }) => name.getText());
  const bindings = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : undefined;
  return bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name.text) : [];
}
