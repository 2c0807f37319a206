import type { Contender, Parse, Work } from "./work.js";

export const PEERS = ["zod", "valibot", "arktype", "typia"];

export async function parserOf(contender: string, work: Work): Promise<Parse<unknown> | undefined> {
  const module: Contender = await import(`./${contender}.js`);
  // The caller pairs each work with its own kind of input.
  return module[work]?.() as Parse<unknown> | undefined;
}
