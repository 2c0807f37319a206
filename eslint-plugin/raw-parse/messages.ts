import type { Form } from "./forms.js";

const ADVICE = "Use inline-parse, which reads the whole text or gives a fallback.";

export const messages = {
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
export type MessageId = keyof typeof messages;

export const CAPTURE_NOTE =
  ' A regular expression has matched this text, so a prefix may be meant, as in "24th": if so, set allow: ["captures"].';

const PREFIX_CHANGE = '"50px" gives the fallback, and "0" is kept';
const NUMBER_CHANGE = '"", null and "0x10" give the fallback, and "0" is kept';
const DATE_CHANGE = 'a text with no zone is UTC, and "03/04/2020" gives the fallback';
export const REPORTS: Record<Form, { messageId: MessageId; change: string; refused: string }> = {
  parseInt: { messageId: "parseInt", change: `"1.5" or ${PREFIX_CHANGE}`, refused: '"1.5" or "50px"' },
  parseFloat: { messageId: "parseFloat", change: PREFIX_CHANGE, refused: '"50px"' },
  Number: { messageId: "number", change: NUMBER_CHANGE, refused: '"0x10"' },
  "+": { messageId: "unaryPlus", change: NUMBER_CHANGE, refused: '"0x10"' },
  BigInt: { messageId: "bigInt", change: '"" and "0x10" are refused', refused: '"0x10"' },
  Boolean: { messageId: "boolean", change: 'only words such as "true", "yes" and "1" are true', refused: '"maybe"' },
  "new Date": { messageId: "date", change: DATE_CHANGE, refused: '"03/04/2020", and a text with no zone is UTC' },
  "Date.parse": { messageId: "date", change: DATE_CHANGE, refused: '"03/04/2020", and a text with no zone is UTC' },
};
