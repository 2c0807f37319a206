import type { Part } from "../structures/parts.js";
import type { Explained } from "../structures/shape.js";
import type { Cause } from "./cause.js";
import type { Issue } from "./parse-error.js";

export type Path = Issue["path"];

/** Where an input stands, and what holds there. */
export interface Place {
  report: Report;
  path: Path;
  fallback?: unknown;
}

export type Examine = (part: Part<Explained>, place: Place) => unknown;

/** The issues of one input. Past the limit they are only counted, and their causes are not worked out. */
export class Report {
  readonly issues: Issue[] = [];
  count = 0;
  /** How many of the problems are a wrong literal, which shows that the input was meant for another member of a union. */
  literalMisses = 0;

  /** `unionCauses` holds what is known of each union, by its shape and then by its path. */
  constructor(
    private readonly limit: number,
    readonly unionCauses = new Map<object, Map<string, Cause>>(),
  ) {}

  add(path: Path, { shape, label }: Part<Explained>, cause: () => Cause): void {
    if (this.count++ >= this.limit) return;
    const { code, reason } = cause();
    this.issues.push({
      path,
      code,
      message: `${label?.() ?? placeOf(path)}: expected ${shape.expected}, but ${reason}.`,
    });
  }
}

function placeOf(path: Path): string {
  const steps = path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step));
  return `${typeof path[0] === "string" ? "" : "Input"}${steps.join("")}`;
}
