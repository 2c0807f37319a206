import { type } from "arktype";
import { fromEntries, verdictOf } from "./verdict.js";
import { Level, WORDS, type Cells, type Parse } from "./work.js";

function parserOf(schema: Parse<unknown>): Parse<unknown> {
  return (input) => {
    const result = schema(input);
    return result instanceof type.errors ? undefined : result;
  };
}

/** `allows` is the faster call where nothing is converted. */
function guardOf(schema: { allows(input: unknown): boolean }): Parse<unknown> {
  return (input) => (schema.allows(input) ? input : undefined);
}

export const integer = (): Parse => parserOf(type("string.integer.parse"));
export const number = (): Parse => parserOf(type("string.numeric.parse"));
export const boolean = (): Parse => parserOf(type("string.lower").to("string.boolean.parse"));
export const word = (): Parse => guardOf(type.enumerated(...WORDS));
export const level = (): Parse => guardOf(type.valueOf(Level));
export const date = (): Parse => parserOf(type("string.date.iso.parse"));
export const uuid = (): Parse => guardOf(type("string.uuid"));
export const row = (): Parse<Cells> =>
  parserOf(
    type({
      id: "string.integer.parse",
      date: "string.date.iso.parse",
      price: "string.numeric.parse",
      quantity: "string.integer.parse",
      paid: type("string.lower").to("string.boolean.parse"),
      status: type.enumerated(...WORDS),
    }),
  );
export const schema = (): Parse<unknown> =>
  verdictOf(
    type({
      page: "string.integer.parse",
      minPrice: "string.numeric.parse",
      inStock: type("string.lower").to("string.boolean.parse"),
      status: type.enumerated(...WORDS),
    }),
  );
export const account = (): Parse<unknown> =>
  verdictOf(
    type({
      name: type("string.trim").to(type("1 <= string <= 80").configure({ message: "Enter your name" })),
      email: type("string.trim").to(type("string.email").configure({ message: "Enter an email address" })),
      password: type("string >= 8").configure({ message: "At least 8 characters" }),
      confirm: "string",
    }).narrow(
      ({ password, confirm }, context) =>
        password === confirm || context.reject({ path: ["confirm"], message: "Not the same" }),
    ),
  );
export const accountForm = (): Parse<FormData> => fromEntries(account());
