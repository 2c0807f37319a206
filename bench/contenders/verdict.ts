import type { Parse } from "./work.js";

interface StandardSchema {
  "~standard": { validate(input: unknown): unknown };
}

/** The value, or the number of issues. Each message is read, since some libraries write it only then. */
export function verdictOf(schema: StandardSchema): Parse<unknown> {
  const standard = schema["~standard"];
  return (input) => {
    // None of these schemas is asynchronous.
    const { value, issues } = standard.validate(input) as { value?: unknown; issues?: { message: string }[] };
    if (!issues) return value;
    let count = 0;
    for (const { message } of issues) if (message.length > 0) count++;
    return count;
  };
}

/** For a library that reads only plain objects. */
export function fromEntries(parse: Parse<unknown>): Parse<FormData> {
  return (form) => parse(Object.fromEntries(form));
}
