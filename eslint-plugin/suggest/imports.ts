import type { TSESLint } from "@typescript-eslint/utils";
import { statementsOf } from "../hosts/components.js";
import { namesAmong, templateOf } from "../hosts/vue-nodes.js";
import { findVariable, getPropertyName, is, type Node, type SourceCode } from "../syntax.js";
import { newFirstStatement } from "./first-statement.js";
import type { ModuleStyle } from "./module-style.js";

/** A name that the file already has for one export of the package, or for all of them as `*`. */
interface Binding {
  exported: string;
  local: string;
  isTypeOnly: boolean;
  /** Its place in a `{ … }` list that can take more names. */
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
    if (namesAmong(templateOf(this.#sourceCode)?.tokens ?? []).some(({ value }) => value === name)) return true;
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
