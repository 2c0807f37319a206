/** A piece of a component's own text, and where it stands in the virtual file. */
export interface Span {
  virtual: number;
  original: number;
  length: number;
  /** A call in a template gets a bare name as its callee, which suits any quotes and braces around it. */
  isTemplate: boolean;
  quote?: string;
}

/**
 * A component as TypeScript. What lies outside the spans is there only to give types: a call in it is not compiled, so
 * a piece may be copied a second time. A name whose type cannot be known must have the type `any`.
 */
export interface VirtualFile {
  code: string;
  spans: Span[];
  /** The offset in the original where added imports and functions go. They take up no line of their own. */
  preludeAt: number;
  /** Put around the prelude, where the file has no suitable script. */
  preludeWrap?: [string, string];
  /** The offset of a second copy, for a script that cannot see the first. */
  secondPreludeAt?: number;
  /** Whether the added functions are exported, for a framework that keeps only exports at the top level. */
  exportsPrelude?: boolean;
  /** Scripts that are modules of their own, and share no name with the rest. */
  scripts?: VirtualFile[];
  isJsx?: boolean;
  /** Why no inferred type can be trusted in this file, so that each call needs a type argument. */
  doubt?: string;
}

export type ComponentReader = (text: string, fileName: string) => VirtualFile;

/** Puts a virtual file together. */
export class VirtualText {
  code = "";
  readonly spans: Span[] = [];

  constructor(readonly original: string) {}

  write(code: string): void {
    this.code += code;
  }

  /** `code` is what the piece means, where it is written with an escape. */
  copy(start: number, end: number, isTemplate: boolean, code = this.original.slice(start, end)): void {
    this.spans.push({ virtual: this.code.length, original: start, length: code.length, isTemplate });
    this.code += code;
  }
}
