// The parts of `vue/compiler-sfc` (Vue 3.4 and later) that are used here.

export interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

export interface Expression extends Located {
  content: string;
  isStatic: boolean;
}

/** An attribute has none of the optional fields. */
export interface Directive {
  name: string;
  rawName?: string;
  exp?: Expression;
  arg?: Expression;
  forParseResult?: { source: Expression; value?: Expression; key?: Expression; index?: Expression };
}

export interface TemplateNode {
  /** An expression for an interpolation, and a string for text or a comment. */
  content?: Expression | string;
  props?: Directive[];
  children?: TemplateNode[];
}

export interface Block extends Located {
  content: string;
  lang?: string;
  attrs: Partial<Record<string, string | true>>;
  ast?: TemplateNode;
}

/** A node of Babel's tree. */
export interface ScriptNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  importKind?: string;
  id?: ScriptNode | null;
  init?: ScriptNode | null;
  local?: ScriptNode;
  callee?: ScriptNode;
  expression?: ScriptNode;
  declaration?: ScriptNode | null;
  declarations?: ScriptNode[];
  specifiers?: ScriptNode[];
  typeParameters?: { params: ScriptNode[] };
}

export interface VueCompiler {
  parse(
    text: string,
    options: { filename: string; sourceMap: boolean },
  ): { descriptor: Record<"script" | "scriptSetup" | "template", Block | null> };
  babelParse(text: string, options: object): { program: { body: ScriptNode[] } };
  extractIdentifiers(pattern: ScriptNode): { name: string }[];
}
