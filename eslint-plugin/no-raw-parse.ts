import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { findRawParses } from "./raw-parse/find.js";
import { FORMS, SPELLINGS, type Form, type RawParse, type Spelling } from "./raw-parse/forms.js";
import { fileStyleOf, type FileStyle } from "./suggest/module-style.js";
import { suggest } from "./suggest/suggest.js";
import { docsOf } from "./syntax.js";

interface Options {
  dates?: boolean;
  allow?: Spelling[];
}

const ADVICE = "Use inline-parse, which reads the whole text or gives a fallback.";

const messages = {
  parseInt: `parseInt stops at the first odd character: "12px" is 12 and "1e3" is 1. ${ADVICE}`,
  parseIntCallback: `As a callback parseInt takes the index for its radix: ["1", "2", "3"].map(parseInt) is [1, NaN, NaN]. ${ADVICE}`,
  parseFloat: `parseFloat stops at the first odd character: "12px" is 12 and "1,5" is 1. ${ADVICE}`,
  number: `Number turns "" and null into 0, "0x10" into 16 and junk into NaN. ${ADVICE}`,
  unaryPlus: `Unary + turns "" and null into 0, "0x10" into 16 and junk into NaN. ${ADVICE}`,
  bigInt: `BigInt turns "" into 0n and "0x10" into 16n, and throws on junk. ${ADVICE}`,
  boolean: `Boolean turns "false" and "0" into true. To test for any text, compare with "". Otherwise: ${ADVICE}`,
  date: `{{form}} turns 30 February into a day in March, and reads some texts in the machine's zone. ${ADVICE}`,
  replace: "Use {{call}}. This changes behaviour: {{change}}.",
};
type MessageId = keyof typeof messages;

const PREFIX_CHANGE = '"50px" gives the fallback, and "0" is kept';
const NUMBER_CHANGE = '"", null and "0x10" give the fallback, and "0" is kept';
const DATE_CHANGE = 'a text with no zone is UTC, and "03/04/2020" gives the fallback';
const REPORTS: Record<Form, { messageId: MessageId; change: string }> = {
  parseInt: { messageId: "parseInt", change: `"1.5" or ${PREFIX_CHANGE}` },
  parseFloat: { messageId: "parseFloat", change: PREFIX_CHANGE },
  Number: { messageId: "number", change: NUMBER_CHANGE },
  "+": { messageId: "unaryPlus", change: NUMBER_CHANGE },
  BigInt: { messageId: "bigInt", change: '"" and "0x10" are refused' },
  Boolean: { messageId: "boolean", change: 'only words such as "true", "yes" and "1" are true' },
  "new Date": { messageId: "date", change: DATE_CHANGE },
  "Date.parse": { messageId: "date", change: DATE_CHANGE },
};

export const noRawParse: TSESLint.RuleModule<MessageId, [Options?]> = {
  meta: {
    type: "problem",
    docs: { description: "Disallow the built-in conversions that misread text silently", url: docsOf("no-raw-parse") },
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
            items: { type: "string", enum: [...FORMS, ...SPELLINGS] },
            uniqueItems: true,
          },
        },
      },
    ],
  },
  create(context) {
    const { sourceCode, filename } = context;
    const { dates = false, allow = [] } = context.options[0] ?? {};
    const allowed = new Set<Spelling>(dates ? allow : [...allow, "new Date", "Date.parse"]);
    const plusSigns: TSESTree.UnaryExpression[] = [];
    let fileStyle: FileStyle | undefined;

    function report(raw: RawParse): void {
      fileStyle ??= fileStyleOf(sourceCode, filename);
      const { messageId, change } = REPORTS[raw.form];
      context.report({
        node: raw.node,
        messageId: raw.form === "parseInt" && !raw.argument ? "parseIntCallback" : messageId,
        data: { form: raw.form },
        suggest: suggest(sourceCode, fileStyle, raw).map(({ call, fix }) => ({
          messageId: "replace",
          data: { call, change },
          fix,
        })),
      });
    }

    return {
      UnaryExpression(node) {
        if (node.operator === "+") plusSigns.push(node);
      },
      "Program:exit"() {
        for (const raw of findRawParses(sourceCode, plusSigns)) {
          if (!allowed.has(raw.form) && !allowed.has(raw.spelling)) report(raw);
        }
      },
    };
  },
};
