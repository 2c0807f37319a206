// The spellings of a key path: `a[b]`, `a.b` and, with loose keys, `A_B`.
import { agreed, AMBIGUOUS } from "./keyed.js";
import type { LooseKeys } from "./reader.js";
import { membersOf, type Field, type Shape } from "./shape.js";

/** How many key paths may lead into one list, record or dictionary. Each takes some hundred bytes until it is read. */
export const MAX_PATHS = 250_000;

/** The rest of a key, with its first step bare: after `rows`, both `rows[0].qty` and `rows.0.qty` leave `0.qty`. */
export interface Step {
  path: string;
  /** The first step, where brackets showed its end. */
  head?: string | undefined;
  /** `_`, `-` or a space led to it. */
  isLoose?: boolean;
}

/**
 * The keys that lead to one list or record, less the way there. A record reads it as any other Map. It goes one level
 * deep, and the next is made only where the type has one, so no input can make it nest without end.
 */
export class Branch extends Map<string, unknown> {
  declare heads?: Map<string, string>;

  add({ path, head }: Step, value: unknown): this {
    if (head !== undefined) (this.heads ??= new Map()).set(path, head);
    return this.set(path, agreed(this.get(path), value));
  }

  /**
   * An array for `ids[]`, the value of each index for `ids[0]`, and `undefined` for anything else or for both. A list
   * knows a branch by this name, and so need not import the class.
   */
  "~elements"(): unknown[] | Map<string, unknown> | undefined {
    if (this.has("")) return this.size === 1 ? [this.get("")].flat() : undefined;
    const elements = new Map<string, unknown>();
    for (const [path, value] of this) {
      const [index, next] = indexStepOf({ path, head: this.heads?.get(path) }) ?? [];
      if (!index) return undefined;
      addUnder(elements, index, next, value);
    }
    return elements;
  }
}

/** Files a value under `name`, or further down if the path goes on. One place cannot be both. */
export function addUnder(places: Map<string, unknown>, name: string, next: Step | undefined, value: unknown): void {
  const earlier = places.get(name);
  if (earlier === undefined) places.set(name, next ? new Branch().add(next, value) : value);
  else if (next && earlier instanceof Branch) earlier.add(next, value);
  else places.set(name, AMBIGUOUS);
}

/** What follows `name` in a key, if a separator stands between them. */
export function stepAfter(key: string, name: string, loose: LooseKeys | undefined): Step | undefined {
  const start = key.startsWith(name) ? name : loose?.startOf(key, name);
  return start === undefined ? undefined : stepOf(key.slice(start.length), loose !== undefined);
}

/** Reads text that starts with a separator. */
export function stepOf(tail: string, isLoose: boolean): Step | undefined {
  const [start, head, run] = /^\[([^\]]*)\](?=$|[.[])|^\.|^([\s_-]+)/.exec(tail) ?? [];
  const path = start && (head ?? "") + tail.slice(start.length);
  return path === undefined || (head === undefined && !path) || (run && !isLoose)
    ? undefined
    : { path, head, isLoose: !!run };
}

/** The index that leads a path, and what follows it. */
export function indexStepOf({ path, head }: Step): [index: string, next?: Step] | undefined {
  const [index] = /^\d+/.exec(path) ?? [];
  if (!index || index !== (head ?? index)) return undefined;
  if (index === path) return [index];
  const next = stepOf(path.slice(index.length), true);
  return next && [index, next];
}

/**
 * The key under which the rest of a path is kept, or `undefined` if it leads to nothing that the type declares. Then
 * it fills nothing, so `DB_CLIENT` makes no `db`. `deadEnds` keeps shared types from being searched twice.
 */
export function placeIn(
  shape: Shape,
  step: Step,
  loose: LooseKeys | undefined,
  deadEnds?: Map<Shape, string>,
): string | undefined {
  const { path } = step;
  if (deadEnds?.get(shape) === path) return undefined;
  for (const { depth, fields, rest } of membersOf(shape)) {
    if (!fields) {
      // After a list's name, brackets that hold no index are kept too, and make it invalid.
      if (depth && (step.head !== undefined || indexStepOf(step))) return path;
      continue;
    }
    const field = fieldNamed(fields, path, loose);
    if (field || rest) return field?.[0] ?? path;
    for (const [key, inner] of fields) {
      const next = inner.depth && stepAfter(path, key, loose);
      if (next && placeIn(inner, next, loose, (deadEnds ??= new Map<Shape, string>())) !== undefined) return path;
    }
  }
  deadEnds?.set(shape, path);
  return undefined;
}

export function fieldNamed(fields: Field[], key: string, loose: LooseKeys | undefined): Field | undefined {
  return fields.find(([name]) => name === key) ?? loose?.fieldNamed(fields, key);
}
