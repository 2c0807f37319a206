import * as z from "zod";
import { fromEntries, verdictOf } from "./verdict.js";
import { Level, WORDS, type Cells, type Parse } from "./work.js";

function parserOf(schema: z.ZodType): Parse<unknown> {
  // zod recommends `compile` for hot paths.
  const compiled = z.compile(schema);
  return (input) => compiled.safeParse(input).data;
}

export const integer = (): Parse => parserOf(z.coerce.number().int());
export const number = (): Parse => parserOf(z.coerce.number());
export const boolean = (): Parse => parserOf(z.stringbool());
export const word = (): Parse => parserOf(z.enum(WORDS));
export const level = (): Parse => parserOf(z.enum(Level));
export const date = (): Parse => parserOf(z.coerce.date());
export const uuid = (): Parse => parserOf(z.uuid());
export const row = (): Parse<Cells> =>
  parserOf(
    z.object({
      id: z.coerce.number().int(),
      date: z.coerce.date(),
      price: z.coerce.number(),
      quantity: z.coerce.number().int(),
      paid: z.stringbool(),
      status: z.enum(WORDS),
    }),
  );
export const schema = (): Parse<unknown> =>
  verdictOf(
    z.compile(
      z.object({
        page: z.coerce.number().int(),
        minPrice: z.coerce.number(),
        inStock: z.stringbool(),
        status: z.enum(WORDS),
      }),
    ),
  );
export const account = (): Parse<unknown> =>
  verdictOf(
    z.compile(
      z
        .object({
          name: z.string().trim().min(1, "Enter your name").max(80, "Enter your name"),
          email: z.string().trim().check(z.email("Enter an email address")),
          password: z.string().min(8, "At least 8 characters"),
          confirm: z.string(),
        })
        .refine(({ password, confirm }) => password === confirm, { path: ["confirm"], message: "Not the same" }),
    ),
  );
export const accountForm = (): Parse<FormData> => fromEntries(account());
