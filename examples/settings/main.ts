// A settings reader that works for any type. Try: TIMEOUT=90s WORKERS=2.5 node examples/out/settings/main.js
import { reified, type Duration, type Int, type Reified } from "inline-parse";

function setting<T>(name: string, fallback: T, type: Reified<T> = reified()): NoInfer<T> {
  const text = process.env[name];
  if (text && !type.canParse(text)) console.warn(`${name} is not valid, so its default is used.`);
  return type.to(text, fallback);
}

const workers = setting<Int>("WORKERS", 4);
const timeout = setting<Duration>("TIMEOUT", 30_000);
const isVerbose = setting("VERBOSE", false);
console.log(`${workers} workers, a timeout of ${timeout} ms, verbose: ${isVerbose}`);
