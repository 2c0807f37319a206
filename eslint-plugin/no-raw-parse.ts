import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findRawParses } from "./raw-parse/find.js";
import { FORMS, SPELLINGS, type RawParse, type Spelling } from "./raw-parse/forms.js";
import { isCapture, outsidePlaceOf } from "./raw-parse/origin.js";
import { CAPTURE_NOTE, messages, REPORTS, type MessageId } from "./raw-parse/messages.js";
import { autofix } from "./suggest/autofix.js";
import { withExistingDefault } from "./suggest/existing-default.js";
import { fileStyleOf, type FileStyle } from "./suggest/module-style.js";
import { suggest } from "./suggest/suggest.js";
import { keepTruthiness } from "./suggest/truthiness.js";
import { docsOf } from "./syntax.js";

interface Options {
  dates?: boolean;
  allow?: (Spelling | "captures")[];
  fix?: "outside";
  plain?: boolean;
}

export const noRawParse: TSESLint.RuleModule<MessageId, [Options?]> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow the built-in conversions that misread text silently", url: docsOf("no-raw-parse") },
    fixable: "code",
    hasSuggestions: true,
    messages,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          dates: { type: "boolean", description: "Also report new Date(text) and Date.parse." },
          allow: {
            type: "array",
            description: "The forms to permit.",
            items: { type: "string", enum: [...FORMS, ...SPELLINGS, "captures"] },
            uniqueItems: true,
          },
          fix: { type: "string", enum: ["outside"], description: "Let --fix rewrite the calls on outside text." },
          plain: { type: "boolean", description: "Use the functions that need no build step in TypeScript too." },
        },
      },
    ],
  },
  create(context) {
    const { sourceCode, filename } = context;
    const { dates = false, allow = [], fix, plain = false } = context.options[0] ?? {};
    const allowed = new Set<string>(dates ? allow : [...allow, "new Date", "Date.parse"]);
    const plusSigns: TSESTree.UnaryExpression[] = [];
    let fileStyle: FileStyle | undefined;

    function report(raw: RawParse): void {
      const text = withExistingDefault(sourceCode, raw).input;
      const isCaptured = isCapture(sourceCode, raw, text);
      if (isCaptured && allowed.has("captures")) return;
      const place = text && outsidePlaceOf(sourceCode, text);
      const note = place ? ` This text comes from ${place}.` : isCaptured ? CAPTURE_NOTE : "";

      fileStyle ??= fileStyleOf(sourceCode, filename);
      const file = plain ? { ...fileStyle, isCompiled: false } : fileStyle;
      const { messageId, change, refused } = REPORTS[raw.form];
      const truthiness = keepTruthiness(sourceCode, raw);
      context.report({
        node: raw.node,
        messageId: raw.form === "parseInt" && !raw.argument ? "parseIntCallback" : messageId,
        data: { form: raw.form, note },
        fix: fix === "outside" ? autofix(sourceCode, file, raw) : undefined,
        suggest: [
          ...(truthiness ? [{ messageId: "truthiness" as const, fix: truthiness }] : []),
          ...suggest(sourceCode, file, raw).map((suggestion) => ({
            messageId: "replace" as const,
            data: {
              call: suggestion.call,
              change: suggestion.throws ? `missing text throws, as does ${refused}` : change,
            },
            fix: suggestion.fix,
          })),
        ],
      });
    }

    return {
      UnaryExpression(node) {
        if (node.operator === "+") plusSigns.push(node);
      },
      "Program:exit"() {
        for (const raw of findRawParses(sourceCode, plusSigns, fix === "outside")) {
          if (!allowed.has(raw.form) && !allowed.has(raw.spelling)) report(raw);
        }
      },
    };
  },
};
