import type { Node } from "../syntax.js";
import type { Kind } from "../typing.js";

export const FORMS = ["parseInt", "parseFloat", "Number", "+", "BigInt", "Boolean", "new Date", "Date.parse"] as const;
export type Form = (typeof FORMS)[number];

/** Other ways to write a form. Allowing a form allows them too. */
export const SPELLINGS = ["Number.parseInt", "Number.parseFloat", "new Number"] as const;
export type Spelling = Form | (typeof SPELLINGS)[number];

/** One place where text may be parsed by a built-in. */
export interface RawParse {
  form: Form;
  spelling: Spelling;
  /** The call, the `+` expression, or the function where it is passed as a callback. */
  node: Node;
  /** The expression that stands for the built-in. */
  callee: Node | undefined;
  /** Absent for a callback. */
  argument: Node | undefined;
  /** What the input may be. */
  kinds: Kind[];
}
