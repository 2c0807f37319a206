// typia converts text only in `http.parameter`, which throws. It has no conversion to a Date, and its booleans are in
// lower case.
import typia, { type tags } from "typia";
import type { Cells, Level, Parse, Word } from "./work.js";

type Integer = number & tags.Type<"int32">;
type DateText = string & (tags.Format<"date-time"> | tags.Format<"date">);

function orUndefined<Input>(parse: Parse<Input>): Parse<Input> {
  return (input) => {
    try {
      return parse(input);
    } catch {
      return undefined;
    }
  };
}

export const integer = (): Parse => orUndefined(typia.http.createParameter<Integer>());
export const number = (): Parse => orUndefined(typia.http.createParameter<number>());
export function boolean(): Parse {
  const parse = typia.http.createParameter<boolean>();
  return orUndefined((text) => parse(text.toLowerCase()));
}
export function word(): Parse {
  const is = typia.createIs<Word>();
  return (text) => (is(text) ? text : undefined);
}
export function level(): Parse {
  const is = typia.createIs<Level>();
  return (text) => (is(text) ? text : undefined);
}
export function date(): Parse {
  const is = typia.createIs<DateText>();
  return (text) => (is(text) ? new Date(text) : undefined);
}
export function uuid(): Parse {
  const is = typia.createIs<string & tags.Format<"uuid">>();
  return (text) => (is(text) ? text : undefined);
}
export function row(): Parse<Cells> {
  const toInteger = typia.http.createParameter<Integer>();
  const toNumber = typia.http.createParameter<number>();
  const toBoolean = typia.http.createParameter<boolean>();
  const assertDay = typia.createAssert<string & tags.Format<"date">>();
  const assertWord = typia.createAssert<Word>();
  return orUndefined((cells) => ({
    id: toInteger(cells.id),
    date: new Date(assertDay(cells.date)),
    price: toNumber(cells.price),
    quantity: toInteger(cells.quantity),
    paid: toBoolean(cells.paid.toLowerCase()),
    status: assertWord(cells.status),
  }));
}
