// The state of a list page, both ways. In a file of their own these share no emitted function with other calls.
import { to, toQuery, type Int } from "inline-parse";
import { FLAT_STATE, NESTED_STATE, type FlatState, type NestedState, type Parse } from "./work.js";

interface Flat {
  q: string;
  page: Int;
  size: Int;
  inStock: boolean;
  sort: "new" | "price";
}
interface Nested extends Flat {
  tags: string[];
  range: { min: Int; max: Int };
}

export const readFlat = (): Parse => (text) => to<Flat>(text, FLAT_STATE, { source: "query" });
export const readNested = (): Parse => (text) => to<Nested>(text, NESTED_STATE, { source: "query" });
export const writeFlat = (): Parse<FlatState> => (state) => `?${toQuery<Flat>(state, { defaults: FLAT_STATE })}`;
export const writeNested = (): Parse<NestedState> => (state) =>
  `?${toQuery<Nested>(state, { defaults: NESTED_STATE })}`;
