type Literal = string | number | bigint | boolean;

/** A member of a literal union, or one of an enum with its names. */
export type Member = Literal | [value: Literal, ...names: string[]];
export type Table = Map<Literal, Literal>;

/** The tables that an input is looked up in, in this order. The first hit wins. */
export interface Tables {
  /** Every member, for an input that already is one. */
  members: Table;
  texts: Table;
  numbers: Table;
  bigints: Table;
  names: Table;
  /** Texts and names in lower case, less those that more than one value shares. */
  folded: Table;
  booleans: Table;
}

/** An emitted function that lists the members of a large union. It keeps their tables, since it is hoisted. */
interface MemberList {
  (): Member[];
  tables?: Tables;
}

/** The tables are built at the first call, so a union costs nothing at import. */
export function tablesFor(list: MemberList): Tables {
  return (list.tables ??= tablesOf(list()));
}

export function tablesOf(list: Member[]): Tables {
  const options = list.map((member): Exclude<Member, Literal> => (Array.isArray(member) ? member : [member]));
  const members: Table = new Map(options.map(([value]) => [value, value]));
  const valuesOf = (type: string): Table => new Map([...members].filter(([value]) => typeof value === type));
  const named = options.flatMap(([value, ...names]) => names.map((name): [Literal, Literal] => [name, value]));
  const texts = valuesOf("string");
  const spellings = [...texts, ...named].map(([text, value]): [Literal, Literal] => [
    String(text).toLowerCase(),
    value,
  ]);
  return {
    members,
    texts: trimmedOnly(texts),
    numbers: valuesOf("number"),
    bigints: valuesOf("bigint"),
    names: trimmedOnly(unambiguous(named)),
    folded: trimmedOnly(unambiguous(spellings)),
    booleans: valuesOf("boolean"),
  };
}

function unambiguous(entries: [Literal, Literal][]): Table {
  const table = new Map(entries);
  for (const [key] of entries.filter(([key, value]) => table.get(key) !== value)) table.delete(key);
  return table;
}

/** Blank text is missing unless it is exactly a member, so it must not reach a table after trimming. */
function trimmedOnly(table: Table): Table {
  return new Map([...table].filter(([key]) => key !== "" && key === String(key).trim()));
}
