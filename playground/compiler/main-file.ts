// Writes the file that a user would: the imports, the text of the Type field, and one call with the options.
import ts from "typescript";
import type { Source } from "../messages.js";
import { exportedNames, parse } from "./program.js";

export interface MainFile {
  text: string;
  /** The name under which the text declares the type. */
  name: string | undefined;
  /** The call as the results name it. `undefined` where the field holds no type. */
  call: string | undefined;
  /** Where the text of each field starts. Hidden code within a field adds no line. */
  starts: Record<keyof Source, number>;
  /** Where the text of the Type field ends. */
  typeEnd: number;
}

const EXPORTED = exportedNames();

export function mainFileOf({ type: typed, options }: Source, isTable = false): MainFile {
  const [callee, inputType] = isTable ? ["readTable", "string"] : ["toOrThrow", "unknown"];
  const type = typed.trimEnd();
  const { statements } = parse(type);
  const words = new Set([callee, ...(`${type} ${options}`.match(/[\w$]+/g) ?? [])]);
  const taken = new Set(statements.flatMap(namesBoundBy));
  const imported = EXPORTED.filter((name) => words.has(name) && !taken.has(name));
  const head = `import { ${imported.join(", ")} } from "inline-parse";\n`;

  // A bare type, such as the `C[]` after `enum C { … }`, is no statement until it has a name.
  const bareStart = bareTypeStartOf(statements, type);
  let alias = "Parsed";
  while (words.has(alias)) alias += "_";
  const bare = type.slice(bareStart);
  const body = bare ? `${type.slice(0, bareStart)}type ${alias} = ${bare}` : type;
  const name = bare ? alias : statements.findLast(isTypeDeclaration)?.name?.text;
  const shown = bare ? (bare.length <= 40 ? bare : "…") : name;

  const beforeOptions = `${head}${body}\nexport default (input: ${inputType}) => ${callee}<${name}>(input, `;
  const lineEnd = options.includes("//") ? "\n" : "";
  return {
    text: `${beforeOptions}${options.trimEnd()}${lineEnd});\n`,
    name,
    call: shown && `${callee}<${shown}>`,
    starts: { type: head.length, options: beforeOptions.length },
    typeEnd: head.length + body.length,
  };
}

/**
 * Exports for the sandbox alone, so that they add nothing to the code and the size that are shown. They follow the main
 * file's text, and so share its classes.
 */
export function sandboxCallsOf({ name }: MainFile, options: string, isTable: boolean): string {
  const spread = `...${options.trim() || "{}"}\n`;
  const readRows = `(input: string, onIssue: () => void) => $calls.readTable<${name}>(input, { ${spread}, onIssue })`;
  return `import * as $calls from "inline-parse";
    export const $schema = () => $calls.schema<${name}>({ ${spread}, ${isTable ? 'source: "table"' : ""} });
    ${isTable ? `export const $readRows = ${readRows};` : ""}\n`;
}

/** Follows `sandboxCallsOf`. What reading takes as `default`, writing leaves out. */
export function queryCallOf({ name }: MainFile, options: string): string {
  return `export const $toQuery = (value: ${name}) => {
    const { prefix, fields, default: defaults }: any = ${options}\n;
    return $calls.toQuery<${name}>(value, { prefix, fields, defaults });
  };`;
}

/** The end of the text, where it has no bare type. */
function bareTypeStartOf(statements: readonly ts.Statement[], type: string): number {
  const index = statements.findIndex(isMisreadType);
  const before = statements[(index < 0 ? statements.length : index) - 1]?.end ?? 0;
  // The parser skips a token that starts no statement, such as the first `|` of a union, so the scanner is asked.
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, type, undefined, before);
  const isStrayBracket = scanner.scan() === ts.SyntaxKind.CloseBraceToken;
  return isStrayBracket ? type.length : scanner.getTokenStart();
}

/** Read as a statement, `{ a: Int }` is a block, and other types are expressions that do nothing. */
function isMisreadType(statement: ts.Statement): boolean {
  if (!ts.isExpressionStatement(statement)) return ts.isBlock(statement);
  const { expression } = statement;
  const isAssignment = ts.isBinaryExpression(expression) && expression.operatorToken.getText() === "=";
  return !isAssignment && !ts.isCallExpression(expression) && !ts.isNewExpression(expression);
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
