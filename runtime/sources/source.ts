import type { Options } from "../options.js";
import type { Part } from "../structures/parts.js";
import type { Outline } from "../structures/shape.js";

/** The rules for one value of the option `source`. */
export interface Source {
  /** An option that the call gives wins over these. */
  defaults: Options;
  /**
   * Changes a part before it is read. `holder` is the list or record that it stands in. It must leave alone text that
   * a scalar accepts and that is neither blank nor quoted, since `readRecord` does not ask about that.
   */
  prepare(part: Part, holder: Part | undefined): void;
  /** Whether a required record that no key fills is read as an empty one. */
  entersAbsentRecords?: true;
  /** Whether it only adds to what is valid without it, so that a success of the compiled parser is final. */
  onlyAdds?: true;
  /** Whether text that is a JSON object is a record. */
  readsJsonRecords?: true;
  /** How a message names a field, after the name of its record. */
  nameOf?: (key: string) => string;
}

export function membersOf(shape: Outline): Outline[] {
  return shape.kind === "union" ? shape.members : [shape];
}

/** Whether `""` is a value of the type. */
export function hasEmptyText(shape: Outline): boolean {
  return membersOf(shape).some((member) => member.kind === "string" && !member.isBranded);
}

export function isBlank(input: unknown): boolean {
  return typeof input === "string" && input.trim() === "";
}
