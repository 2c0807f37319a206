import type { Literal } from "../compiler/compiler.js";
import { remembered } from "./remembered.js";

/** Stands for the flat list of its literals. That list can be exponentially long, so shared parts stay nested. */
export type SortKey = Literal | readonly SortKey[];

/** Orders by code unit or by size. `localeCompare` would make the output depend on the machine. */
export function compare(left: Literal, right: Literal): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Compares the flat lists, and steps over the nested parts that are equal. */
export function compareKeys(leftKey: SortKey, rightKey: SortKey): number {
  const lefts = [leftKey];
  const rights = [rightKey];
  for (;;) {
    const left = lefts.pop();
    const right = rights.pop();
    if (left === undefined || right === undefined) return compare(left !== undefined, right !== undefined);
    if (typeof left !== "object" && typeof right !== "object") {
      const order = compare(left, right);
      if (order !== 0) return order;
    } else if (!isSameKey(left, right)) {
      unfold(lefts, left);
      unfold(rights, right);
    }
  }
}

function unfold(stack: SortKey[], key: SortKey): void {
  for (const part of typeof key === "object" ? key.toReversed() : [key]) stack.push(part);
}

export function isSameKey(left: SortKey | undefined, right: SortKey | undefined): boolean {
  return left === right || (typeof left === "object" && typeof right === "object" && isSameList(left)(right));
}

const isSameList = remembered((left: readonly SortKey[]) =>
  remembered(
    (right: readonly SortKey[]): boolean =>
      left.length === right.length && left.every((part, index) => isSameKey(part, right[index])),
  ),
);
