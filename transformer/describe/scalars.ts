import type { Numeric, Range, Simple } from "./description.js";

const signed = (bits: bigint): Range => ({ min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
const unsigned = (bits: bigint): Range => ({ min: 0n, max: 2n ** bits - 1n });

/** What each of the package's brands means. */
export const BRANDED_SCALARS: ReadonlyMap<string, Numeric | Simple> = new Map(
  (
    [
      { name: "Int", kind: "integer" },
      { name: "Int8", kind: "integer", range: signed(8n) },
      { name: "Int16", kind: "integer", range: signed(16n) },
      { name: "Int32", kind: "integer", range: signed(32n) },
      { name: "UInt8", kind: "integer", range: unsigned(8n) },
      { name: "UInt16", kind: "integer", range: unsigned(16n) },
      { name: "UInt32", kind: "integer", range: unsigned(32n) },
      { name: "Int64", kind: "bigint", range: signed(64n) },
      { name: "UInt64", kind: "bigint", range: unsigned(64n) },
      { name: "Float32", kind: "float32" },
      { name: "Decimal", kind: "decimal" },
      { name: "Char", kind: "char" },
      { name: "Uuid", kind: "uuid" },
    ] satisfies (Numeric | Simple)[]
  ).map((scalar) => [scalar.name, scalar]),
);

export function overlap(left: Range | undefined, right: Range | undefined): Range | undefined {
  if (!left || !right) return left ?? right;
  return { min: left.min > right.min ? left.min : right.min, max: left.max < right.max ? left.max : right.max };
}
