import * as v from "valibot";
import { fromEntries, verdictOf } from "./verdict.js";
import { Level, WORDS, type Cells, type Parse } from "./work.js";

function parserOf(schema: v.GenericSchema): Parse<unknown> {
  return (input) => {
    const result = v.safeParse(schema, input);
    return result.success ? result.output : undefined;
  };
}

/** `is` is the faster call where nothing is converted. */
function guardOf(schema: v.GenericSchema): Parse<unknown> {
  return (input) => (v.is(schema, input) ? input : undefined);
}

export const integer = (): Parse => parserOf(v.pipe(v.string(), v.toNumber(), v.safeInteger()));
export const number = (): Parse => parserOf(v.pipe(v.string(), v.toNumber()));
export const boolean = (): Parse => parserOf(v.pipe(v.string(), v.parseBoolean()));
export const word = (): Parse => guardOf(v.picklist(WORDS));
export const level = (): Parse => guardOf(v.enum(Level));
export const date = (): Parse => parserOf(v.pipe(v.string(), v.toDate()));
export const uuid = (): Parse => guardOf(v.pipe(v.string(), v.uuid()));
export const row = (): Parse<Cells> =>
  parserOf(
    v.object({
      id: v.pipe(v.string(), v.toNumber(), v.safeInteger()),
      date: v.pipe(v.string(), v.toDate()),
      price: v.pipe(v.string(), v.toNumber()),
      quantity: v.pipe(v.string(), v.toNumber(), v.safeInteger()),
      paid: v.pipe(v.string(), v.parseBoolean()),
      status: v.picklist(WORDS),
    }),
  );
export const schema = (): Parse<unknown> =>
  verdictOf(
    v.object({
      page: v.pipe(v.string(), v.toNumber(), v.safeInteger()),
      minPrice: v.pipe(v.string(), v.toNumber()),
      inStock: v.pipe(v.string(), v.parseBoolean()),
      status: v.picklist(WORDS),
    }),
  );
export const account = (): Parse<unknown> =>
  verdictOf(
    v.pipe(
      v.object({
        name: v.pipe(v.string(), v.trim(), v.minLength(1, "Enter your name"), v.maxLength(80, "Enter your name")),
        email: v.pipe(v.string(), v.trim(), v.email("Enter an email address")),
        password: v.pipe(v.string(), v.minLength(8, "At least 8 characters")),
        confirm: v.string(),
      }),
      v.forward(
        v.check(({ password, confirm }) => password === confirm, "Not the same"),
        ["confirm"],
      ),
    ),
  );
export const accountForm = (): Parse<FormData> => fromEntries(account());
