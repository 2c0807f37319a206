// envalid has no durations, so it gets a short parser of one number and one unit.
import { cleanEnv, makeValidator, port, str } from "envalid";
import type { Parse } from "./work.js";

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function config(): Parse<object> {
  const duration = makeValidator((text) => {
    const match = /^(\d+)(ms|[smh])$/.exec(text);
    if (!match) throw new Error("Expected a duration, such as 30s");
    return Number(match[1]) * MILLISECONDS[match[2]];
  });
  return (env) => {
    const { PORT, TIMEOUT, DB_HOST } = cleanEnv(env, { PORT: port(), TIMEOUT: duration(), DB_HOST: str() });
    return { port: PORT, timeout: TIMEOUT, db: { host: DB_HOST } };
  };
}
