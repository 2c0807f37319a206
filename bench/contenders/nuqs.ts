// nuqs has no nested fields, so the two ends of the range are fields of their own, under the keys that we write.
import {
  createLoader,
  createSerializer,
  parseAsBoolean,
  parseAsInteger,
  parseAsNativeArrayOf,
  parseAsString,
  parseAsStringLiteral,
} from "nuqs/server";
import { FLAT_STATE, NESTED_STATE, type FlatState, type NestedState, type Parse } from "./work.js";

const flat = () => ({
  q: parseAsString.withDefault(FLAT_STATE.q),
  page: parseAsInteger.withDefault(FLAT_STATE.page),
  size: parseAsInteger.withDefault(FLAT_STATE.size),
  inStock: parseAsBoolean.withDefault(FLAT_STATE.inStock),
  sort: parseAsStringLiteral(["new", "price"]).withDefault(FLAT_STATE.sort),
});
const nested = () => ({
  ...flat(),
  tags: parseAsNativeArrayOf(parseAsString).withDefault(NESTED_STATE.tags),
  min: parseAsInteger.withDefault(NESTED_STATE.range.min),
  max: parseAsInteger.withDefault(NESTED_STATE.range.max),
});
const urlKeys = { min: "range[min]", max: "range[max]" };

export const readFlat = (): Parse => createLoader(flat());
export const writeFlat = (): Parse<FlatState> => createSerializer(flat());

export function readNested(): Parse {
  const load = createLoader(nested(), { urlKeys });
  return (text) => {
    const { q, page, size, inStock, sort, tags, min, max } = load(text);
    return { q, page, size, inStock, sort, tags, range: { min, max } };
  };
}

export function writeNested(): Parse<NestedState> {
  const serialize = createSerializer(nested(), { urlKeys });
  return ({ q, page, size, inStock, sort, tags, range: { min, max } }) =>
    serialize({ q, page, size, inStock, sort, tags, min, max });
}
