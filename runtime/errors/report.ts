import type { Part } from "../structures/parts.js";
import type { Explained } from "../structures/shape.js";
import type { Cause } from "./cause.js";
import type { Issue } from "./parse-error.js";

export type Path = Issue["path"];

type UnionCauses = Map<object, Map<string, Cause>>;

/** Where an input stands, and what holds there. */
export interface Place {
  report: Report;
  path: Path;
  fallback?: unknown;
}

export type Examine = (part: Part<Explained>, place: Place, isRefused?: boolean) => unknown;

/** The issues of one input. Past the limit they are only counted, and their causes are not worked out. */
export class Report {
  // Fields with initialisers are compiled to `defineProperty`, which would be a sixth of a failure's time.
  declare readonly issues: Issue[];
  declare count: number;
  /** How many of the problems are a wrong literal, which shows that the input was meant for another member of a union. */
  declare literalMisses: number;
  /** What is known of each union, by its shape and then by its path. */
  declare unionCauses: UnionCauses | undefined;
  declare private readonly limit: number;

  constructor(limit: number, unionCauses?: UnionCauses) {
    this.issues = [];
    this.count = 0;
    this.literalMisses = 0;
    this.unionCauses = unionCauses;
    this.limit = limit;
  }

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
  const first = path[0];
  if (path.length === 1 && typeof first === "string") return first;
  let place = typeof first === "string" ? "" : "Input";
  path.forEach((step, index) => (place += typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step));
  return place;
}
