import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findRawParses } from "./raw-parse/find.js";
import { FORMS, SPELLINGS, type Form, type RawParse, type Spelling } from "./raw-parse/forms.js";
import { isCapture, outsideSourceOf } from "./raw-parse/origin.js";
import { autofix } from "./suggest/autofix.js";
import { withExistingDefault } from "./suggest/existing-default.js";
import { fileStyleOf, type FileStyle } from "./suggest/file-style.js";
import { doubleNegationFix, suggest } from "./suggest/suggest.js";
import { docsUrlOf } from "./syntax.js";

const ADVICE = "Use inline-parse, which reads the whole text or gives a fallback.";

const messages = {
  parseInt: `parseInt stops at the first odd character: "12px" is 12 and "1e3" is 1.{{note}} ${ADVICE}`,
  parseIntCallback: `As a callback parseInt takes the index for its radix: ["1", "2", "3"].map(parseInt) is [1, NaN, NaN].{{note}} ${ADVICE}`,
  parseFloat: `parseFloat stops at the first odd character: "12px" is 12 and "1,5" is 1.{{note}} ${ADVICE}`,
  number: `Number turns "" and null into 0, "0x10" into 16 and junk into NaN.{{note}} ${ADVICE}`,
  unaryPlus: `Unary + turns "" and null into 0, "0x10" into 16 and junk into NaN.{{note}} ${ADVICE}`,
  bigInt: `BigInt turns "" into 0n and "0x10" into 16n, and throws on junk.{{note}} ${ADVICE}`,
  boolean: `Boolean turns "false" and "0" into true. To test for any text, write !!text.{{note}} Otherwise: ${ADVICE}`,
  date: `{{form}} turns 30 February into a day in March, and reads some texts in the machine's zone.{{note}} ${ADVICE}`,
  replace: "Use {{call}}. This changes behaviour: {{change}}.",
  truthiness: "Use !! to ask whether there is any text. This changes nothing.",
};
type MessageId = keyof typeof messages;

const CAPTURE_NOTE =
  ' A regular expression has matched this text, so a prefix may be meant, as in "24th": if so, set allow: ["captures"].';

const PREFIX_CHANGE = '"50px" gives the fallback, and "0" is kept';
const NUMBER_CHANGE = '"", null and "0x10" give the fallback, and "0" is kept';
const DATE_CHANGE = 'a text with no zone is UTC, and "03/04/2020" gives the fallback';
const REPORTS: Record<Form, { messageId: MessageId; change: string; refused: string }> = {
  parseInt: { messageId: "parseInt", change: `"1.5" or ${PREFIX_CHANGE}`, refused: '"1.5" or "50px"' },
  parseFloat: { messageId: "parseFloat", change: PREFIX_CHANGE, refused: '"50px"' },
  Number: { messageId: "number", change: NUMBER_CHANGE, refused: '"0x10"' },
  "+": { messageId: "unaryPlus", change: NUMBER_CHANGE, refused: '"0x10"' },
  BigInt: { messageId: "bigInt", change: '"" and "0x10" are refused', refused: '"0x10"' },
  Boolean: { messageId: "boolean", change: 'only words such as "true", "yes" and "1" are true', refused: '"maybe"' },
  "new Date": { messageId: "date", change: DATE_CHANGE, refused: '"03/04/2020", and a text with no zone is UTC' },
  "Date.parse": { messageId: "date", change: DATE_CHANGE, refused: '"03/04/2020", and a text with no zone is UTC' },
};

interface Options {
  dates?: boolean;
  allow?: (Spelling | "captures")[];
  fix?: "outside";
  plain?: boolean;
}

export const noRawParse: TSESLint.RuleModule<MessageId, [Options?]> = {
  meta: {
    type: "problem",
    docs: {
      description: "Disallow the built-in conversions that misread text silently",
      url: docsUrlOf("no-raw-parse"),
    },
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
      const source = text && outsideSourceOf(sourceCode, text);
      const note = source ? ` This text comes from ${source}.` : isCaptured ? CAPTURE_NOTE : "";

      fileStyle ??= fileStyleOf(sourceCode, filename);
      const file = plain ? { ...fileStyle, isCompiled: false } : fileStyle;
      const { messageId, change, refused } = REPORTS[raw.form];
      const truthiness = doubleNegationFix(sourceCode, raw);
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
