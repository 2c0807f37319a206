import { MagicString, type SourceMap } from "magic-string";
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { countDirectives, is, isAnyOf } from "../compiler/syntax.js";
import { printAdditions } from "../emit/imports.js";
import { continuesChain } from "../find/references.js";
import type { Edit, Plan } from "../plan.js";
import { emittedFormatOf, lastImportOf, usesRequire } from "./added-imports.js";

export interface Rewritten {
  code: string;
  map(): SourceMap;
}

/**
 * - `typed`: TypeScript that a later type check, such as that of ts-loader, sees as it saw the original.
 * - `unchecked`: for a compiler that has already checked the original.
 * - `plain`: adds nothing but JavaScript, for text that may have had its types removed.
 */
type Flavour = "typed" | "unchecked" | "plain";

/** Puts a plan in place in the text of its file. */
export function applyToText(compiler: Compiler, file: ts.SourceFile, plan: Plan, flavour: Flavour): Rewritten {
  const text = new MagicString(file.text);
  for (const edit of plan.edits) applyEdit(compiler, text, edit, flavour === "typed");

  // A compiler drops an import whose names are no longer used as values, and with it that module's side effects.
  const roots = rootsOf(plan.edits);
  const silence = (code: string): string => (flavour === "typed" ? code.replace(/^(?=.)/gm, "// @ts-ignore\n") : code);
  if (roots.length > 0) text.append(`\n${silence(`;false && [${roots.join(", ")}];`)}\n`);

  // A bundler need not follow the tsconfig, so there its format is only likely, and the imports must suit either one.
  const likely = emittedFormatOf(file, compiler.options);
  const certain = flavour === "unchecked" || likely === "module" ? likely : undefined;
  const importStyle = compiler.options.importHelpers && likely !== "module" ? "named" : "namespace";
  const { top, afterImports } = printAdditions(
    plan.additions,
    usesRequire(file, plan, certain) ? "require" : importStyle,
  );
  const lastImport = afterImports ? lastImportOf(compiler, file, plan, likely === "module") : undefined;
  if (lastImport) text.appendLeft(lastImport.end, `\n${silence(afterImports)}`);

  // The comments above the first statement stay first, since some are pragmas.
  const first = file.statements[countDirectives(compiler, file.statements)];
  text.appendLeft(first?.getStart() ?? 0, `\n${silence(lastImport ? top : top + afterImports)}`);
  if (flavour === "unchecked") text.prependLeft(/^#!.*\r?\n/.exec(file.text)?.[0].length ?? 0, "// @ts-nocheck\n");
  return {
    code: text.toString(),
    map: () => text.generateMap({ source: file.fileName, includeContent: true, hires: "boundary" }),
  };
}

/** The names with which the replaced callees start. */
export function rootsOf(edits: Edit[]): string[] {
  const replaced = edits.filter((edit) => !edit.keepsReference);
  return [...new Set(replaced.flatMap(({ reference }) => /^[^.[\s]+/.exec(reference.getText())?.[0] ?? []))];
}

/** Takes offsets in the text that was planned. */
export interface Editor {
  remove(start: number, end: number): unknown;
  update(start: number, end: number, code: string): unknown;
  prependRight(offset: number, code: string): unknown;
  appendLeft(offset: number, code: string): unknown;
}

export function applyEdit(compiler: Compiler, text: Editor, edit: Edit, isTyped: boolean): void {
  const { call, addedArguments } = edit;
  if (!call || !addedArguments) return replaceCallee(compiler, text, edit, isTyped);
  // `never` fits each parameter, and does not change what a later check infers.
  const added = addedArguments.map((value) => (isTyped ? `(${value}) as never` : value)).join(", ");
  const last = call.arguments?.at(-1);
  if (last) text.prependRight(last.end, `, ${added}`);
  else if (call.getText().endsWith(")") && call.arguments) text.prependRight(call.end - 1, added);
  else text.appendLeft(call.end, `(${added})`);
}

function replaceCallee(compiler: Compiler, text: Editor, edit: Edit, isTyped: boolean): void {
  const { reference, callee, keepsReference } = edit;
  const call = is(compiler, edit.call, "CallExpression") ? edit.call : undefined;
  const [start, end] = [reference.getStart(), reference.end];
  const written = reference.getText();
  const keepsType = isTyped && call !== undefined && (keepsReference || /^[\w$.]+(?:\["\w+"\])?$/.test(written));
  if (call?.typeArguments && !keepsType) {
    // Each list of nodes starts right after its opening bracket.
    text.remove(call.typeArguments.pos - 1, call.arguments.pos - 1);
  }
  const lead = startsStatement(compiler, reference) ? ";(" : "(";
  const asTypeOf = (original: string): string => (keepsType ? `${callee} as unknown as typeof ${original}` : callee);
  if (keepsReference) {
    text.prependRight(start, `${lead}(original) => original && (${asTypeOf("original")}))(`);
    text.appendLeft(end, ")");
    // The parentheses end an optional chain, so the call has to start one again.
    if (call && !call.questionDotToken && continuesChain(compiler, call)) text.appendLeft(call.expression.end, "?.");
  } else if (keepsType) text.update(start, end, `${lead}${asTypeOf(written)})`);
  else
    text.update(
      start,
      end,
      is(compiler, reference.parent, "ShorthandPropertyAssignment") ? `${written}: ${callee}` : callee,
    );
}

/** Whether a parenthesis here could continue the statement before it, where that has no semicolon. */
function startsStatement(compiler: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  if (is(compiler, node, "ExpressionStatement"))
    return isAnyOf(compiler, parent, "SourceFile", "Block", "ModuleBlock", "CaseClause", "DefaultClause");
  return (
    !is(compiler, parent, "SourceFile") && parent.getStart() === node.getStart() && startsStatement(compiler, parent)
  );
}
