// Which column fills which field. The answer is that of `bind`, asked with a marker in place of each cell.
import { ParseError, type Issue } from "../errors/parse-error.js";
import type { Keyed } from "../read/keyed.js";
import { bind, type RecordShape } from "../read/record.js";
import { holdsOnlyRecords, membersOf } from "../read/shape.js";
import type { Part } from "../read/walk.js";
import { issueAt } from "./problems.js";

const MARKER = {};

export interface Binding {
  /** The parts that one cell fills, and those that no cell does. */
  leaves: Part[];
  /** The columns that fill a place, by `placeAt` its path. */
  columnsAt: Map<string, number[]>;
  /** Whether no field has several columns, or paths into it. */
  isDirect: boolean;
}

/** The declared fields, with those of a nested record in its place. A field that one of `names` fills has an input. */
export function leavesOf(whole: Part, names: string[]): Part[] {
  return leavesIn(whole, new Map(names.map((name) => [name, MARKER])));
}

function leavesIn(record: Part, keyed: Keyed): Part[] {
  return membersOf(record.shape).flatMap((member) => {
    // Only a part that holds nothing but records comes here.
    const own = { ...record, shape: { ...member, entries: undefined } } as unknown as Part<RecordShape>;
    return ((record.walk.reader.bind ?? bind)(own, keyed) ?? []).flatMap((field) => {
      const { shape, input } = field;
      const isEntered = input instanceof Map || (input === undefined && !mayLackColumn(field));
      if (!isEntered || !holdsOnlyRecords(shape) || membersOf(shape).some(({ rest }) => rest)) return field;
      return leavesIn(field, input instanceof Map ? input : new Map());
    });
  });
}

/** A field that only allows `null` needs its column, or a misspelt header would lose every value in silence. */
function mayLackColumn({ isOptional, shape }: Part): boolean {
  return !!(isOptional || shape.initial);
}

function stepsTo(part: Part, stepOf: (part: Part) => Part["key"]): Issue["path"] {
  const step = stepOf(part);
  return part.holder && step !== undefined ? [...stepsTo(part.holder, stepOf), step] : [];
}

export function placeAt(path: Issue["path"]): string {
  return path.length === 1 ? String(path[0]) : path.join("\0");
}

function pathOf(part: Part): Issue["path"] {
  return stepsTo(part, ({ key }) => key);
}

function labelOf(part: Part): string {
  return stepsTo(part, ({ name, key }) => name ?? key).join(".");
}

/** Throws where a column is absent, or there twice. With `takesAnyColumn`, one that fills no field is an entry. */
export function bindHeader(whole: Part, names: string[], line: number, takesAnyColumn: boolean): Binding {
  const leaves = leavesOf(whole, names);
  const problems = new Map<string, Issue>();
  for (const leaf of leaves) {
    if (leaf.input !== undefined || mayLackColumn(leaf)) continue;
    const reason = `the header has no column named ${labelOf(leaf)}. Give the field a key in the option fields, or make it optional`;
    problems.set(reason, issueAt(line, reason, "missing", pathOf(leaf)));
  }

  const columnsAt = new Map<string, number[]>();
  const taken = new Map<string, number>();
  let isDirect = true;
  const fill = (index: number, path: Issue["path"], label: string): void => {
    const place = placeAt(path);
    const rival = taken.get(`${place}\n${label}`) ?? index;
    taken.set(`${place}\n${label}`, index);
    const reason = `the header has two columns named ${label}. Remove or rename one`;
    if (rival !== index)
      problems.set(reason, { ...issueAt(line, reason, "invalid", path), column: names[index] ?? "" });
    const columns = columnsAt.get(place) ?? [];
    if (columns.at(-1) !== index && columns.push(index) > 1) isDirect = false;
    columnsAt.set(place, columns);
  };
  // Each name is bound alone, since beside an exact key a loose one would go unnoticed.
  names.forEach((name, index) => {
    const filled = name ? leavesOf(whole, [name]).filter(({ input }) => input !== undefined) : [];
    if (name && takesAnyColumn && filled.length === 0) fill(index, [name], name);
    for (const leaf of filled) {
      const paths = leaf.input instanceof Map ? [...(leaf.input as Map<string, unknown>).keys()] : [];
      if (leaf.input !== MARKER) isDirect = false;
      fill(index, pathOf(leaf), [labelOf(leaf), ...paths].join("."));
    }
  });
  if (problems.size > 0) throw new ParseError([...problems.values()].slice(0, 100), Math.max(0, problems.size - 100));
  return { leaves, columnsAt, isDirect };
}
