// What emitted code tells the walker about a type. Compiled programs hold these objects, so a field may be added here
// but never changed. A shape names the code for its own kind, so a bundle holds that of no other.
import type { Options } from "../options.js";
import type { Part } from "./walk.js";

export interface Shape {
  /** `"record"`, `"sequence"`, `"union"`, or the kind of a scalar. A call that never asks for a scalar's leaves it out. */
  kind?: string;
  /** A scalar's compiled parser. It gives `undefined` for a missing or invalid input. */
  parse?(input: unknown, fallback: undefined, options: Options | undefined): unknown;
  /** Takes the place of `parse` for a type that needs more than its input and the options. */
  read?(part: Part): unknown;
  /** The fields or elements. `undefined` means that the input is of another kind, or of another length. */
  parts?(part: Part): Part[] | undefined;
  /** How many levels of lists and records a value has, if any. */
  depth?: number;
  /** Copies a template's value, so that no result shares a list or a record with it. */
  copy?(value: unknown, depth: number | undefined): unknown;
  /** What a missing input becomes, where the type allows one. */
  absent?: "null" | "undefined";
  /** Makes the value of a `WithDefault`. */
  initial?(options: Options | undefined): unknown;
  /** What `Between` or `Length` allows. */
  bounds?: { min?: number | bigint; max?: number | bigint };
  /** Drops an `options.default` that cannot be used, or throws for one that is no true value. */
  checkDefault?(part: Part): void;
  /** Whether `""` is a value of the type. */
  hasEmptyText?: boolean;
  /** Only a list or a set that may be empty has this. */
  makeEmpty?: (() => object) | undefined;
  /** Whether the type includes `string`, which takes any text as it is. */
  keepsText?: boolean;
  /** A record's declared fields. */
  fields?: Field[];
  /** The elements of a list, or the values of a dictionary. */
  rest?: Shape;
  /** A union's, in the order in which they are tried. */
  members?: Shape[];
  /** Only a type that reads numerals has this: the size from which neighbouring integers share one value. */
  inexactFrom?: number;
  /** What it keeps of a numeral that a number would lose. */
  keeps?: "digits" | "text";
  /** The names of a choice's enum members. */
  names?: string[];
  /** Takes the locale out of a numeral. */
  plain?(input: unknown, options: Options | undefined): unknown;
}

export type Field = [key: string, shape: Shape, isOptional?: boolean];

/** Makes each shape once, so that types which share a part share its shape too. A property is faster than a WeakMap. */
export function sharedShape(make: (() => object) & { "~shape"?: object }): object {
  return (make["~shape"] ??= make());
}

export function membersOf(shape: Shape): Shape[] {
  return shape.members ?? [shape];
}

/** Whether the type holds only records, `null` or `undefined`, so that plain text is never one of its values. */
export function holdsOnlyRecords(shape: Shape): boolean {
  return membersOf(shape).every(({ fields }) => fields);
}
