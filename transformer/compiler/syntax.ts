import type ts from "typescript";
import type { Syntax } from "./compiler.js";

interface NodesByKind {
  VariableStatement: ts.VariableStatement;
  ArrayType: ts.ArrayTypeNode;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  CallExpression: ts.CallExpression;
  ConditionalExpression: ts.ConditionalExpression;
  ElementAccessExpression: ts.ElementAccessExpression;
  EnumDeclaration: ts.EnumDeclaration;
  EnumMember: ts.EnumMember;
  ExportDeclaration: ts.ExportDeclaration;
  ExternalModuleReference: ts.ExternalModuleReference;
  ExpressionStatement: ts.ExpressionStatement;
  Identifier: ts.Identifier;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  ImportType: ts.ImportTypeNode;
  IndexedAccessType: ts.IndexedAccessTypeNode;
  LiteralType: ts.LiteralTypeNode;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedExports: ts.NamedExports;
  NamedImports: ts.NamedImports;
  NewExpression: ts.NewExpression;
  NonNullExpression: ts.NonNullExpression;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  StringLiteral: ts.StringLiteral;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
}

/** One guard for both APIs: their trees have the same shape, and other kind numbers. */
export function is<Kind extends keyof NodesByKind>(
  compiler: Syntax,
  node: ts.Node | undefined,
  kind: Kind,
): node is NodesByKind[Kind] {
  return node?.kind === compiler.SyntaxKind[kind];
}

export function isAnyOf(compiler: Syntax, node: ts.Node, ...kinds: (keyof typeof ts.SyntaxKind)[]): boolean {
  return kinds.some((kind) => node.kind === compiler.SyntaxKind[kind]);
}

/** The parts that many kinds of node share. Reading one that a node lacks gives `undefined`. */
export interface NamedChildren extends ts.Node {
  name?: ts.Node;
  propertyName?: ts.Node;
  label?: ts.Node;
  type?: ts.TypeNode;
  initializer?: ts.Node;
  expression?: ts.Node;
  body?: ts.Node;
  parameters?: readonly ts.Node[];
  typeParameters?: readonly ts.Node[];
  dotDotDotToken?: ts.Node;
  questionToken?: ts.Node;
  heritageClauses?: readonly ts.HeritageClause[];
  modifiers?: readonly ts.Node[];
}

export function namedChildrenOf(node: ts.Node): NamedChildren {
  return node;
}

/** The text of an identifier or a string literal. */
export function nameOf(compiler: Syntax, node: ts.Node | undefined): string | undefined {
  return is(compiler, node, "Identifier") || is(compiler, node, "StringLiteral") ? node.text : undefined;
}

/** How many statements at the top of the file are directives, such as `"use client"`. */
export function countDirectives(compiler: Syntax, statements: readonly ts.Statement[]): number {
  const first = statements.findIndex(
    (statement) =>
      !is(compiler, statement, "ExpressionStatement") || !is(compiler, statement.expression, "StringLiteral"),
  );
  return first < 0 ? statements.length : first;
}

export type Invocation = ts.CallExpression | ts.NewExpression;

export function isInvocation(compiler: Syntax, node: ts.Node): node is Invocation {
  return isAnyOf(compiler, node, "CallExpression", "NewExpression");
}
