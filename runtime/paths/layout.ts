// Which key paths lead somewhere in a type.
import { fold } from "../structures/loose.js";
import { indexStepOf, stepAfter, type Step } from "./steps.js";

/** Where a type has lists and records. Every shape is one, and a parser holds no more than this. */
export interface Layout {
  kind?: string;
  absent?: string;
  fields?: LayoutField[];
  /** A list's elements, or a dictionary's values. */
  rest?: Layout;
  members?: Layout[];
}

export type LayoutField = [key: string, layout: Layout, isOptional?: boolean];

export function membersOf(layout: Layout): Layout[] {
  return layout.members ?? [layout];
}

export function isStructure({ kind, members }: Layout): boolean {
  return kind === "record" || kind === "sequence" || members?.some(isStructure) === true;
}

/**
 * The key under which the rest of a path is kept, or `undefined` if it leads to nothing that the type declares. Then
 * it fills nothing, so `DB_CLIENT` makes no `db`. `dead` keeps shared types from being searched twice.
 */
export function placeIn(layout: Layout, step: Step, isLoose: boolean, dead?: Map<Layout, string>): string | undefined {
  if (dead?.get(layout) === step.path) return undefined;
  for (const { kind, fields = [], rest } of membersOf(layout)) {
    // After a list's name, brackets that hold no index are kept too, and make it invalid.
    if (kind === "sequence" && (step.head !== undefined || indexStepOf(step))) return step.path;
    if (kind !== "record") continue;
    const field = fieldNamed(fields, step.path, isLoose);
    if (field) return field[0];
    if (rest) return step.path;
    for (const [key, inner] of fields) {
      const next = isStructure(inner) && stepAfter(step.path, key, isLoose);
      if (next && placeIn(inner, next, isLoose, (dead ??= new Map<Layout, string>())) !== undefined) return step.path;
    }
  }
  dead?.set(layout, step.path);
  return undefined;
}

export function fieldNamed(fields: LayoutField[], key: string, isLoose: boolean): LayoutField | undefined {
  const exact = fields.find(([name]) => name === key);
  if (exact || !isLoose) return exact;
  const folded = fold(key);
  return fields.find(([name]) => fold(name) === folded);
}
