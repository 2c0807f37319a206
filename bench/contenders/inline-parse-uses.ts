// The README's real inputs. In a file of their own they share no emitted function with other calls.
import { schema, to, toOrThrow } from "inline-parse";
import type { Between, Duration, Email, Int, Length, Trimmed } from "inline-parse";
import { verdictOf } from "./verdict.js";
import type { Parse } from "./work.js";

type Profile = { name: string; age: Int | null; news: boolean };
interface Config {
  port: Between<Int, 1, 65535>;
  timeout: Duration;
  db: { host: string };
}

export const profile = (): Parse<FormData> => (form) =>
  to<Profile>(form, { name: "Ada", age: 36, news: true }, { source: "form" });
export const search = (): Parse<URL> => (url) => to<{ page: Int; ids: Int[] }>(url, { page: 1, ids: [] });
export const config = (): Parse<object> => (env) => toOrThrow<Config>(env, { source: "env" });
export const account = (): Parse<unknown> =>
  verdictOf(
    schema<{ name: Length<Trimmed, 1, 80>; email: Email; password: Length<string, 8>; confirm: string }>({
      source: "form",
      jsonSchema: false,
      messages: { name: "Enter your name", email: "Enter an email address", password: "At least 8 characters" },
      verify: ({ password, confirm }) =>
        password === confirm ? undefined : [{ path: ["confirm"], message: "Not the same" }],
    }),
  );
