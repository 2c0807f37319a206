import type { MagicString } from "magic-string";
import type ts from "typescript";
import { applyEdit, rootsOf, type Editor } from "../../apply/apply-to-text.js";
import type { Compiler } from "../../compiler/compiler.js";
import { Refusal } from "../../describe/refusal.js";
import { GIVE_A_TYPE } from "../../describe/unparsable.js";
import { printAdditions } from "../../emit/imports.js";
import { isRightUncompiled } from "../../find/right-uncompiled.js";
import type { BuildError, Plan } from "../../plan.js";
import type { Span } from "./component.js";
import type { Component } from "./virtual-files.js";

const GIVE_AN_ARGUMENT = "Give a type argument: to<Type>(input, fallback)";

/**
 * Puts the plan of a virtual file in place in the component's own text. It adds only JavaScript and moves no line,
 * since a framework may serve a script as a module of its own, whose source map does not lead through this one.
 */
export function applyToComponent(compiler: Compiler, component: Component, plan: Plan, text: MagicString): void {
  const editor = editorOf(component, text);
  const edits = plan.edits.filter(({ reference }) => spanAt(component, reference.getStart()));
  const { top, afterImports } = printAdditions(plan.additions, "namespace");
  const functions = component.exportsPrelude ? top.replace(/^(?=function )/gm, "export ") : top;
  let prelude = `${afterImports}${functions};false && [${rootsOf(edits).join(", ")}];`;
  for (const edit of edits) {
    let { callee } = edit;
    if (!edit.addedArguments && spanAt(component, edit.reference.getStart())?.isTemplate && !/^\w+$/.test(callee)) {
      const name = `_callInTemplate${edit.reference.getStart()}`;
      prelude += `function ${name}(...values) { return (${callee})(...values); }`;
      callee = name;
    }
    applyEdit(compiler, editor, { ...edit, callee: asOneLine(callee) }, false);
  }
  const [before, after] = component.preludeWrap ?? ["", ""];
  text.appendLeft(component.preludeAt, before + asOneLine(prelude) + after);
  if (component.secondPreludeAt !== undefined) text.appendLeft(component.secondPreludeAt, asOneLine(prelude));
}

/** The errors of a virtual file's plan, each at its place in the component. */
export function errorsInComponent(component: Component, plan: Plan): BuildError[] {
  const inferring = new Set<ts.Node | undefined>(
    plan.edits.map(({ call }) => (call?.typeArguments ? undefined : call)),
  );
  // An editor may show a type for the fallback that is not known here.
  const errors = plan.errors.map((error) =>
    inferring.has(error.node) ? { ...error, message: error.message.replace(GIVE_A_TYPE, GIVE_AN_ARGUMENT) } : error,
  );
  for (const { call } of plan.edits) {
    if (!component.doubt || !call || call.typeArguments || errors.some(({ node }) => node === call)) continue;
    if (isRightUncompiled(call.getText())) continue;
    const { message } = new Refusal(component.doubt, GIVE_AN_ARGUMENT);
    errors.push({ node: call, message });
  }
  const isWritten = (node: ts.Node): boolean => spanAt(component, node.getStart()) !== undefined;
  return errors
    .filter(({ node }) => isWritten(node))
    .map((error) => {
      const lines = component.text.slice(0, originalOf(component, error.node.getStart())).split("\n");
      return {
        ...error,
        location: { file: component.fileName, line: lines.length, column: lines.at(-1)?.length ?? 0 },
      };
    });
}

/** In emitted code, a comment runs to the end of its line, and only a string can hold what would end a script. */
function asOneLine(code: string): string {
  const bare = code.replace(/("(?:[^"\\\n]|\\.)*")|\/\/ .*/g, "$1");
  return bare.replace(/\n\s*/g, " ").replace(/<(?=\/script|!--)/gi, "\\x3c");
}

function spanAt({ spans }: Component, offset: number): Span | undefined {
  return spans.find(({ virtual, length }) => virtual <= offset && offset < virtual + length);
}

function originalOf(component: Component, offset: number): number {
  const span = spanAt(component, offset);
  if (span) return span.original + offset - span.virtual;
  throw new Refusal(
    `a call in ${component.fileName} is written in a way that cannot be compiled`,
    "Move it to a script",
  );
}

function editorOf(component: Component, text: MagicString): Editor {
  const startOf = (offset: number): number => originalOf(component, offset);
  const endOf = (offset: number): number => originalOf(component, offset - 1) + 1;
  const replace = (start: number, end: number, code: string): unknown =>
    text.update(start, end, code + component.text.slice(start, end).replace(/[^\n]/g, ""));
  return {
    remove: (start, end) => replace(startOf(start), startOf(end), ""),
    update: (start, end, code) => replace(startOf(start), endOf(end), code),
    prependRight: (offset, code) => text.prependRight(startOf(offset), code),
    appendLeft: (offset, code) => text.appendLeft(endOf(offset), code),
  };
}
