import type { TSESLint } from "@typescript-eslint/utils";
import type { RawParse } from "../raw-parse/forms.js";
import type { SourceCode } from "../syntax.js";
import { isDetached } from "./detached.js";
import { draftPlain, draftTyped, type Draft } from "./drafts.js";
import { withSuggestedDefault, type Replaced } from "./existing-default.js";
import { Imports } from "./imports.js";
import type { FileStyle } from "./module-style.js";
import { asArgument, inPlaceOf, strayComments } from "./placement.js";
import { canBeDropped, canBeRead } from "./replaceable.js";
import { TARGETS } from "./targets.js";

export interface Suggestion {
  /** The function that it calls. */
  call: string;
  throws: boolean;
  fix: TSESLint.ReportFixFunction;
}

export function suggest(sourceCode: SourceCode, file: FileStyle, raw: RawParse): Suggestion[] {
  if (!canBeReplaced(sourceCode, file, raw)) return [];
  const replaced = withSuggestedDefault(sourceCode, raw);
  const drafts = (file.isCompiled ? draftTyped : draftPlain)(sourceCode, raw, replaced);
  return drafts.flatMap((draft) => write(sourceCode, file, raw, replaced, draft) ?? []);
}

export function canBeReplaced(sourceCode: SourceCode, { style }: FileStyle, raw: RawParse): boolean {
  const seesImports = style !== "none" && !isDetached(sourceCode, raw.node);
  return seesImports && canBeDropped(sourceCode, raw) && canBeRead(sourceCode, raw);
}

/**
 * Each edit brings the import that it needs, so any one can be applied or disabled alone. Edits that add a name overlap,
 * and ESLint applies one of those in a pass. There are fewer names than its ten passes, so `--fix` still settles.
 */
export function write(
  sourceCode: SourceCode,
  { isCompiled, style }: FileStyle,
  { form }: RawParse,
  replaced: Replaced,
  { call, fallback, otherwise }: Draft,
): Suggestion | undefined {
  const target = TARGETS[form];
  const throws = call === "toOrThrow";
  const imports = new Imports(sourceCode, style, replaced.whole);
  const callee = imports.nameOf(call);
  const type = isCompiled ? `<${target.type === "Int" ? imports.nameOf("Int", true) : target.type}>` : "";
  const [before, after] = strayComments(sourceCode, replaced);
  const input = replaced.input ? asArgument(sourceCode, replaced.input) : "text";
  const parsed = `${callee}${type}(${before}${input}${fallback ? `, ${fallback}` : ""}${after})`;
  const time = form === "Date.parse" ? `${throws ? "" : "?"}.getTime()` : "";
  const value = `${parsed}${time}${otherwise ? ` ?? ${otherwise}` : ""}`;
  const code = replaced.input
    ? inPlaceOf(sourceCode, replaced.whole, value, otherwise !== undefined)
    : `(text) => ${value}`;
  if (code === undefined) return undefined;

  const insertion = imports.insertion();
  const fix: TSESLint.ReportFixFunction = (fixer) => [
    ...(insertion ? [fixer.insertTextAfterRange([insertion[0], insertion[0]], insertion[1])] : []),
    fixer.replaceText(replaced.whole, code),
  ];
  return { call: callee + type, throws, fix };
}
