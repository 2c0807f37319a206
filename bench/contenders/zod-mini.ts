// What zod recommends where size matters. It is measured for size only.
import * as z from "zod/mini";
import { WORDS, type Cells, type Parse } from "./work.js";

function parserOf(schema: z.ZodMiniType): Parse<unknown> {
  return (input) => schema.safeParse(input).data;
}

export const integer = (): Parse => parserOf(z.pipe(z.coerce.number(), z.int()));
export const number = (): Parse => parserOf(z.coerce.number());
export const date = (): Parse => parserOf(z.coerce.date());
export const row = (): Parse<Cells> =>
  parserOf(
    z.object({
      id: z.pipe(z.coerce.number(), z.int()),
      date: z.coerce.date(),
      price: z.coerce.number(),
      quantity: z.pipe(z.coerce.number(), z.int()),
      paid: z.stringbool(),
      status: z.enum(WORDS),
    }),
  );
