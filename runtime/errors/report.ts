import type { Cause } from "./cause.js";
import type { Issue } from "./parse-error.js";

export type Path = Issue["path"];

/** The issues of one input. Past the limit they are only counted, and their causes are not worked out. */
export class Report {
  readonly issues: Issue[] = [];
  count = 0;

  constructor(private readonly limit: number) {}

  add(path: Path, expected: string, cause: () => Cause): void {
    if (this.count++ >= this.limit) return;
    const { code, reason } = cause();
    this.issues.push({ path, code, message: `${placeOf(path)}: expected ${expected}, but ${reason}.` });
  }
}

function placeOf(path: Path): string {
  const steps = path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step));
  return `${typeof path[0] === "string" ? "" : "Input"}${steps.join("")}`;
}
