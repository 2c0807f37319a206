import type { Block, ScriptNode, VueCompiler } from "./vue-api.js";

/** A value that a script declares at its top level. */
export interface Binding {
  name: string;
  isImport: boolean;
  mayBeRef: boolean;
}

export interface Script {
  bindings: Binding[];
  /** The text of the call that declares the props. */
  props: string | undefined;
  hasDefaultExport: boolean;
  /** The names of the component's type parameters. */
  generics: string[];
}

export function readScript(vue: VueCompiler, block: Block | null): Script {
  const { content = "", lang = "js", attrs = {} } = block ?? {};
  const plugins = ["typescript", "decorators-legacy", ...(lang.endsWith("sx") ? ["jsx"] : [])];
  const parse = (code: string): ScriptNode[] =>
    vue.babelParse(code, { sourceType: "module", errorRecovery: true, plugins }).program.body;
  const statements = parse(content);
  const props = statements
    .flatMap(({ expression, declarations }) => expression ?? declarations?.map(({ init }) => init))
    .find((value) => ["defineProps", "withDefaults"].includes(value?.callee?.name ?? ""));
  const [generic] = typeof attrs.generic === "string" ? parse(`function generic<${attrs.generic}>() {}`) : [];
  return {
    bindings: statements.flatMap((statement) => bindingsOf(vue, statement.declaration ?? statement)),
    props: props ? content.slice(props.start, props.end) : undefined,
    hasDefaultExport: statements.some(({ type }) => type === "ExportDefaultDeclaration"),
    generics: generic?.typeParameters?.params.flatMap(({ name }) => name ?? []) ?? [],
  };
}

function bindingsOf(vue: VueCompiler, statement: ScriptNode): Binding[] {
  const { type, id, declarations = [], specifiers = [] } = statement;
  if (type === "ImportDeclaration") {
    const values = specifiers.filter((specifier) => ![statement.importKind, specifier.importKind].includes("type"));
    return values.map(({ local }) => ({ name: local?.name ?? "", isImport: true, mayBeRef: true }));
  }
  if (id?.name && !["TSInterfaceDeclaration", "TSTypeAliasDeclaration"].includes(type))
    return [{ name: id.name, isImport: false, mayBeRef: false }];
  return declarations.flatMap((declaration) => {
    // Left as it is, a constant such as `0` still widens to `number`.
    const isPlain = /^(?:(?:Numeric|String|Boolean|BigInt)Literal|UnaryExpression)$/.test(declaration.init?.type ?? "");
    const names = declaration.id ? vue.extractIdentifiers(declaration.id) : [];
    return names.map(({ name }) => ({ name, isImport: false, mayBeRef: !isPlain }));
  });
}
