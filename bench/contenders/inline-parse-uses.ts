// The README's real inputs. In a file of their own they share no emitted function with other calls.
import { to, toOrThrow, type Between, type Duration, type Int } from "inline-parse";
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
