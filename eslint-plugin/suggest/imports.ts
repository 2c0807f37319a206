// Finds or adds the import of inline-parse that an edit needs, in the style of the file.
import type { TSESLint } from "@typescript-eslint/utils";
import { componentOf, statementsOf, type Script } from "../hosts/components.js";
import { variableTokensAmong, vueTemplateOf } from "../hosts/vue.js";
import { findVariable, getPropertyName, is, lineEndOf, type Node, type SourceCode } from "../syntax.js";
import type { ModuleStyle } from "./file-style.js";

/** A name that the file already has for one export of the package, or for all of them as `*`. */
interface Binding {
  exported: string;
  local: string;
  isTypeOnly: boolean;
  /** Its specifier, if that is in a `{ … }` list to which more names can be added. */
  listed?: Node;
}

/** The names that one suggestion uses at `place`, and the import that they need. */
export class Imports {
  readonly #sourceCode: SourceCode;
  readonly #style: ModuleStyle;
  readonly #place: Node;
  readonly #scope: TSESLint.Scope.Scope;
  readonly #existing: Binding[];
  readonly #added: Binding[] = [];

  constructor(sourceCode: SourceCode, style: ModuleStyle, place: Node) {
    this.#sourceCode = sourceCode;
    this.#style = style;
    this.#place = place;
    this.#scope = sourceCode.getScope(place);
    // A `require` further down has not run yet.
    this.#existing = statementsOf(sourceCode)
      .filter((statement) => is(statement, "ImportDeclaration") || statement.range[1] <= place.range[0])
      .flatMap(bindingsIn);
  }

  nameOf(exported: string, isType = false): string {
    const usable = [...this.#existing.filter(({ local }) => !this.#isShadowed(local)), ...this.#added].filter(
      ({ isTypeOnly }) => isType || !isTypeOnly,
    );
    const named = usable.find((binding) => binding.exported === exported);
    if (named) return named.local;
    const namespace = usable.find((binding) => binding.exported === "*");
    if (namespace) return `${namespace.local}.${exported}`;
    if (this.#style === "import-equals") return `${this.#add("*", "inlineParse", false)}.${exported}`;
    return this.#add(exported, exported, isType);
  }

  /** The position and the text to insert, if any name is new. */
  insertion(): [number, string] | undefined {
    const [first] = this.#added;
    if (!first) return undefined;
    if (first.exported === "*") return this.#statement(`import ${first.local} = require(SOURCE)`);

    const listed = this.#existing.findLast((binding) => binding.listed)?.listed;
    const isImport = listed ? is(listed, "ImportSpecifier") : this.#style === "import";
    const names = this.#added
      .toSorted((left, right) => (left.isTypeOnly ? 1 : 0) - (right.isTypeOnly ? 1 : 0))
      .map(({ exported, local, isTypeOnly }) => {
        const renamed = local === exported ? "" : `${isImport ? " as" : ":"} ${local}`;
        return `${isTypeOnly ? "type " : ""}${exported}${renamed}`;
      })
      .join(", ");
    if (listed) return [listed.range[1], `, ${names}`];
    return this.#statement(isImport ? `import { ${names} } from SOURCE` : `const { ${names} } = require(SOURCE)`);
  }

  #statement(code: string): [number, string] {
    return newFirstStatement(this.#sourceCode, code, this.#place);
  }

  #add(exported: string, wanted: string, isTypeOnly: boolean): string {
    const prefixed = `${isTypeOnly ? "Inline" : "inline"}${wanted.charAt(0).toUpperCase()}${wanted.slice(1)}`;
    let local = wanted;
    for (let count = 1; this.#isTaken(local); count++) local = count === 1 ? prefixed : `${prefixed}${count}`;
    this.#added.push({ exported, local, isTypeOnly });
    return local;
  }

  #isTaken(name: string): boolean {
    // An import would hide a prop of that name from a Vue template.
    if (variableTokensAmong(vueTemplateOf(this.#sourceCode)?.tokens ?? []).some(({ value }) => value === name))
      return true;
    const undeclared = this.#sourceCode.scopeManager?.globalScope?.through ?? [];
    return findVariable(this.#scope, name) !== null || undeclared.some(({ identifier }) => identifier.name === name);
  }

  #isShadowed(name: string): boolean {
    return !is(findVariable(this.#scope, name)?.scope.block, "Program");
  }
}

function bindingsIn(statement: Node): Binding[] {
  if (is(statement, "ImportDeclaration") && statement.source.value === "inline-parse") {
    const isTypeOnly = statement.importKind === "type";
    return statement.specifiers.flatMap((specifier): Binding[] => {
      const local = specifier.local.name;
      if (is(specifier, "ImportNamespaceSpecifier")) return [{ exported: "*", local, isTypeOnly }];
      if (!is(specifier, "ImportSpecifier")) return [];
      const exported = is(specifier.imported, "Identifier") ? specifier.imported.name : specifier.imported.value;
      if (isTypeOnly) return [{ exported, local, isTypeOnly }];
      return [{ exported, local, isTypeOnly: specifier.importKind === "type", listed: specifier }];
    });
  }
  if (is(statement, "TSImportEqualsDeclaration")) {
    const { moduleReference: source, id, importKind } = statement;
    const isOurs = is(source, "TSExternalModuleReference") && source.expression.value === "inline-parse";
    return isOurs ? [{ exported: "*", local: id.name, isTypeOnly: importKind === "type" }] : [];
  }
  if (!is(statement, "VariableDeclaration")) return [];
  return statement.declarations.flatMap(({ id, init }): Binding[] => {
    if (!isRequireOfPackage(init)) return [];
    if (is(id, "Identifier")) return [{ exported: "*", local: id.name, isTypeOnly: false }];
    return (is(id, "ObjectPattern") ? id.properties : []).flatMap((listed) => {
      if (!is(listed, "Property") || !is(listed.value, "Identifier")) return [];
      return [{ exported: getPropertyName(listed) ?? "", local: listed.value.name, isTypeOnly: false, listed }];
    });
  });
}

function isRequireOfPackage(node: Node | null): boolean {
  if (!is(node, "CallExpression") || !is(node.callee, "Identifier") || node.callee.name !== "require") return false;
  return is(node.arguments[0], "Literal") && node.arguments[0].value === "inline-parse";
}

/** Comments that apply to the whole file, and work only at its top. */
const PRAGMA =
  /^#!|^\/\/\/\s*<|^\/\*(?:!|\s*(?:eslint|global)(?!-disable-\w))|@(?:ts-check|ts-nocheck|jsx|flow|license|file|\w+-environment)|copyright/i;
const MAY_PARSE = /\b(?:parseInt|parseFloat|Number|BigInt|Boolean|Date)\b|[=(,:]\s*\+/;

/**
 * Where a new first statement goes so that `place` sees it, and its text with the file's own quotes and semicolons.
 * `code` names the module as `SOURCE`.
 */
function newFirstStatement(sourceCode: SourceCode, code: string, place: Node): [number, string] {
  const lineEnd = lineEndOf(sourceCode);
  const quote = sourceCode.ast.tokens.find(({ type }) => `${type}` === "String")?.value.charAt(0) ?? '"';
  const bare = code.replace("SOURCE", `${quote}inline-parse${quote}`);
  const statement = usesSemicolons(sourceCode) ? `${bare};` : bare;

  const component = componentOf(sourceCode);
  const script = component && scriptFor(sourceCode, component.scripts, place);
  if (component && !script) {
    const { at, open, close } = component.newScript;
    return [at, [open, statement, close, "", ""].join(lineEnd)];
  }
  const first = statementsOf(sourceCode)
    .filter((node) => !script || contains(script, node))
    .find((node) => !is(node, "ExpressionStatement") || !node.directive);
  if (script && !first) {
    const endsLine = /^\s*\n/.test(sourceCode.text.slice(...script.range));
    return [script.range[0], `${lineEnd}${statement}${endsLine ? "" : lineEnd}`];
  }
  const start = startWithComments(sourceCode, first ?? sourceCode.ast);
  const lineStart = sourceCode.text.slice(0, start).lastIndexOf("\n") + 1;
  const indent = /^[\t ]*$/.exec(sourceCode.text.slice(lineStart, start))?.[0] ?? "";
  // With no semicolon, a next line that starts with `(` or `[` would continue the `require(…)`.
  const isJoined = code.endsWith(")") && /[([`+\-/<]/.test(sourceCode.text.charAt(first?.range[0] ?? start));
  return [start, `${isJoined ? `${bare};` : statement}${lineEnd}${indent}`];
}

/**
 * The script that gets the import. Every part of a component sees the shared script, so that one is chosen if it may
 * hold a raw parse too. Otherwise two fixes could import the same name twice.
 */
function scriptFor(sourceCode: SourceCode, scripts: Script[], place: Node): Script | undefined {
  const shared = scripts.find(({ isShared }) => isShared);
  if (shared && (contains(shared, place) || MAY_PARSE.test(sourceCode.text.slice(...shared.range)))) return shared;
  return scripts.find(({ isShared }) => !isShared) ?? shared;
}

function contains({ range }: Script, node: Node): boolean {
  return range[0] <= node.range[0] && node.range[0] < range[1];
}

/** The comments right above a statement belong to it. */
function startWithComments(sourceCode: SourceCode, first: Node): number {
  let [start, line] = [first.range[0], first.loc.start.line];
  for (const comment of sourceCode.getCommentsBefore(first).toReversed()) {
    const sharesLine = sourceCode.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line;
    if (comment.loc.end.line < line - 1 || sharesLine || PRAGMA.test(sourceCode.text.slice(...comment.range))) break;
    [start, line] = [comment.range[0], comment.loc.start.line];
  }
  return start;
}

/** Counts only a semicolon that ends a line or a block. Code without semicolons also has some, as in a `for`. */
function usesSemicolons(sourceCode: SourceCode): boolean {
  const statements = statementsOf(sourceCode);
  const anImport = statements.find((statement) => is(statement, "ImportDeclaration"));
  if (anImport) return /\S;$/.test(sourceCode.getText(anImport));
  const { tokens } = sourceCode.ast;
  const endsStatement = tokens.some(({ value, loc }, index) => {
    const next = tokens[index + 1];
    return value === ";" && (!next || next.loc.start.line > loc.end.line || /^[}<]/.test(next.value));
  });
  return endsStatement || statements.length === 0;
}
