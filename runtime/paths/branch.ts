import { AMBIGUOUS } from "../structures/fields.js";
import { indexStepOf, type Step } from "./steps.js";

/**
 * The keys that lead to one list or record, less the way there. A record reads it as any other Map. It goes one level
 * deep, and the next is made only where the type has one, so no input can make it nest without end.
 */
export class Branch extends Map<string, unknown> {
  declare private heads?: Map<string, string>;

  add({ path, head }: Step, value: unknown): this {
    if (head !== undefined) (this.heads ??= new Map()).set(path, head);
    return this.set(path, this.has(path) && !isSame(this.get(path), value) ? AMBIGUOUS : value);
  }

  stepAt(path: string): Step {
    return { path, head: this.heads?.get(path) };
  }

  /**
   * An array for `ids[]`, an object of indexes for `ids[0]`, and `undefined` for anything else or for both. A list
   * knows a branch by this name, and so need not import the class.
   */
  "~elements"(): unknown {
    if (this.has("")) return this.size === 1 ? [this.get("")].flat() : undefined;
    const elements = new Map<string, unknown>();
    for (const [path, value] of this) {
      const [index, next] = indexStepOf(this.stepAt(path)) ?? [];
      if (index === undefined) return undefined;
      addUnder(elements, index, next, value);
    }
    return Object.fromEntries(elements);
  }
}

/** Files a value under `name`, or further down if the path goes on. One place cannot be both. */
export function addUnder(places: Map<string, unknown>, name: string, next: Step | undefined, value: unknown): void {
  const earlier = places.get(name);
  if (earlier === undefined) places.set(name, next ? new Branch().add(next, value) : value);
  else if (next && earlier instanceof Branch) earlier.add(next, value);
  else places.set(name, AMBIGUOUS);
}

/** Repeated keys are lists, which two spellings never share. */
function isSame(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return left === right;
  return left.length === right.length && left.every((value, index) => value === right[index]);
}
