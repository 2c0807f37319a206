import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { elementsOf, presentAlternativesOf, propertiesOf } from "../compiler/types.js";
import { readInteger } from "../../runtime/scalars/integer.js";
import type { Description, Sequence } from "./description.js";
import { refusalAt, type DescribeInner, type Place } from "./place.js";
import { USE_CUSTOM } from "./unparsable.js";

const MAX_LENGTH = 256;

/** What one side of an intersection asks of a list. A place with no type is free. */
interface Demand {
  leading: (ts.Type | undefined)[];
  rest?: ts.Type | undefined;
  trailing: ts.Type[];
  shortest: number;
  /** The only lengths that it allows. */
  lengths?: number[];
}

export function isPositional(key: string): boolean {
  return /^(?:length|0|[1-9]\d*)$/.test(key);
}

/** One tuple for each length at which the sides meet differently, and one for all greater lengths. */
export function describeIntersectedSequences(
  place: Place,
  whole: ts.Type,
  lists: ts.Type[],
  sides: ts.Type[],
  inner: DescribeInner,
): Sequence[] {
  const refuse = (): never => {
    throw refusalAt(place, whole, "its length cannot be checked", `Write it as a tuple, or ${USE_CUSTOM}`);
  };
  const demands = [
    ...lists.map((list) => demandOfList(place.compiler, list)),
    ...sides.map((side) => demandOfObject(place.compiler, side) ?? refuse()),
  ];
  const most = (measure: (demand: Demand) => number): number => Math.max(...demands.map(measure));
  const shortest = most((demand) => demand.shortest);
  const tail = most(({ trailing }) => trailing.length);
  const open = Math.max(shortest, most(({ leading }) => leading.length) + tail);
  const allowed = demands.find(({ lengths }) => lengths)?.lengths;
  const fixed = (allowed ?? range(shortest, open)).filter(
    (length) => length >= shortest && demands.every(({ lengths }) => lengths?.includes(length) ?? true),
  );

  const elementsAt = (length: number): Description[] =>
    range(0, length).map((index) => inner("[]", ...demands.flatMap((demand) => typeAt(demand, index, length) ?? [])));
  const tuples = fixed.map((length): Sequence => {
    return { kind: "sequence", name: "tuple", leading: elementsAt(length), required: length, trailing: [] };
  });
  if (allowed) return tuples;
  const elements = elementsAt(open + 1);
  const required = open - tail;
  const rest = elements[required] ?? refuse();
  const name = open === 0 ? `${rest.name} list` : "tuple";
  const [leading, trailing] = [elements.slice(0, required), elements.slice(required + 1)];
  return [...tuples, { kind: "sequence", name, leading, required, trailing, rest }];
}

function range(from: number, below: number): number[] {
  return Array.from({ length: below - from }, (_, offset) => from + offset);
}

function typeAt({ leading, rest, trailing }: Demand, index: number, length: number): ts.Type | undefined {
  return leading[index] ?? trailing[index - length + trailing.length] ?? rest;
}

function demandOfList(compiler: Compiler, list: ts.Type): Demand {
  const { ElementFlags } = compiler;
  const flags = compiler.checker.isArrayType(list) ? [ElementFlags.Rest] : compiler.elementFlagsOf(list);
  const types = elementsOf(compiler, list).slice(0, flags.length);
  const shortest = flags.filter((flag) => flag & ElementFlags.Required).length;
  const restAt = flags.findIndex((flag) => flag & ElementFlags.Variable);
  if (restAt < 0) return { leading: types, trailing: [], shortest, lengths: range(shortest, types.length + 1) };
  return { leading: types.slice(0, restAt), rest: types[restAt], trailing: types.slice(restAt + 1), shortest };
}

/** For `{ 0: Int }`, `{ length: 2 }` and `ArrayLike<Int>`. */
function demandOfObject(compiler: Compiler, side: ts.Type): Demand | undefined {
  const { checker, SymbolFlags, TypeFlags } = compiler;
  const rest = checker.getIndexInfosOfType(side).find(({ keyType }) => keyType.flags & TypeFlags.Number)?.type;
  const demand: Demand = { leading: [], rest, trailing: [], shortest: 0 };
  for (const property of propertiesOf(compiler, side).filter(({ name }) => isPositional(name))) {
    const type = checker.getTypeOfSymbol(property);
    const index = readInteger(property.name);
    if (index !== undefined) {
      if (index > MAX_LENGTH) return undefined;
      demand.leading[index] = type;
      if (!(property.flags & SymbolFlags.Optional)) demand.shortest = Math.max(demand.shortest, index + 1);
      continue;
    }
    const alternatives = presentAlternativesOf(compiler, type);
    if (alternatives.some(({ flags }) => flags & TypeFlags.Number)) continue;
    const values = alternatives.map((part) =>
      part.flags & TypeFlags.NumberLiteral ? compiler.literalOf(part) : undefined,
    );
    demand.lengths = values
      .filter((value) => typeof value === "number")
      .filter((value) => Number.isInteger(value) && value <= MAX_LENGTH);
    if (demand.lengths.length < values.length) return undefined;
  }
  return demand;
}
