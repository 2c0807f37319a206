// The options `messages` and `verify`, which put the program's own words into a verdict. Those are never interpreted.
import type { ThrowOptions } from "../options.js";
import { ownField } from "../read/copy.js";
import type { Verdict } from "./report.js";

export function reworded(verdict: Verdict, options: ThrowOptions<unknown> | undefined): Verdict {
  const messages: unknown = options?.messages;
  for (const issue of (messages !== undefined && verdict.issues) || []) {
    let entry = typeof options?.messages === "function" ? options.messages(issue) : messages;
    for (const step of issue.path.slice(options?.name === undefined ? 0 : 1)) {
      // A text covers all below its place, and a list's entry stands for every element.
      if (typeof entry === "object" && entry && typeof step === "string") entry = ownField(entry, step);
    }
    if (typeof entry === "string") issue.message = entry;
  }
  return verdict;
}

export function verified(verdict: Verdict, options: ThrowOptions<unknown> | undefined): Verdict {
  const problems = verdict.issues ? undefined : options?.verify?.(verdict.value);
  if (!problems?.length) return verdict;
  const lead = options?.name === undefined ? [] : [options.name];
  return { issues: problems.map(({ path = [], message }) => ({ path: [...lead, ...path], code: "invalid", message })) };
}
