import path from "node:path";
import { Readable } from "node:stream";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, PRELUDE } from "../support/compile.js";
import { succeed, write } from "../support/files.js";
import { LOCALES } from "../support/locales.js";

const CELL_TYPES = [
  ...["number", "Int", "UInt8 | null", "Between<number, 0, 9>", "Date", "Date | undefined", "boolean", "string"],
  ...["string | null", '"a" | "ab" | "None" | 1.5', "Level", "bigint", "Decimal", "Int | string", "Int[]", "Char"],
  ...["WithDefault<Int, 7>", "Duration"],
];
const TYPES = {
  item: "{ item: string; price: number; qty: Int | null }",
  optional: "{ id: Int; note?: string; size: WithDefault<Int, 3> }",
  nested: "{ id: Int; home: { city: string; zip?: Int }; tags?: Int[] }",
  dictionary: "Record<string, Int>",
  union: '{ kind: "a"; x: Int } | { kind: "b"; y: Int }',
  pair: "[string, Int, boolean?]",
  texts: "string[]",
  ...Object.fromEntries(CELL_TYPES.map((type) => [type, `{ cell: ${type}; key: string }`])),
};
const entries = Object.entries(TYPES).map(
  ([name, type]) => `${JSON.stringify(name)}: {
    plain: (input: any) => ip.readTable<${type}>(input),
    read: (input: any, options: any) => ip.readTable<${type}>(input, options),
    ${CELL_TYPES.includes(name) ? "one" : "stream"}: (input: any, options: any) =>
      ${CELL_TYPES.includes(name) ? "tryTo" : "ip.streamTable"}<${type}>(input, options),
  }`,
);
const program = compile(`${PRELUDE}enum Level { Low, High }
  export const calls = { ${entries.join(",\n")} };
  export const line = (input: string, options: any) => tryTo<string[]>(input, options);
  export const pairLine = (input: string) => toOrThrow<[string, Int]>(input, { source: "table" });
  export const fromFile = (file: File) => ip.streamTable<[Int]>(file.stream());
  export function withClass(input: string) {
    class Code { constructor(readonly text: string) {} static parse(text: string) { return new Code(text); } }
    return ip.readTable<{ code: Code }>(input).map(({ code }) => code instanceof Code && code.text);
  }
  export const notRows = () => ip.readTable<Int>("1");`);
const { calls, line, pairLine, fromFile, withClass } = program.run();
const { item, optional, nested, dictionary, union, pair, texts } = calls;
const RUNS = { seed: 24, numRuns: 400 };
const HEADER = "Item,Price,Qty\n";
const BOLT = { item: "bolt", price: 1.5, qty: 4 };

function failureOf(read) {
  try {
    return read();
  } catch (error) {
    return error;
  }
}

const placesOf = ({ issues }) => issues.map(({ line, column }) => [line, column]);

async function streamed(call, chunks, options?) {
  const rows = [];
  try {
    for await (const batch of call.stream(Readable.from(chunks), options)) rows.push(...batch);
    return { rows };
  } catch (error) {
    return { rows, issues: error.issues ?? error };
  }
}

test("a type that is no row is a build error, and the others compile", () => {
  expect(program.typeErrors).toEqual([]);
  expect(program.errors).toEqual([expect.objectContaining({ message: expect.stringMatching(/type of one row/) })]);
});

describe("files as people save them", () => {
  const clean = `${HEADER}bolt,1.5,4\n`;
  test.each([
    ["no last line end", clean.trimEnd()],
    ["mixed line ends", "Item,Price,Qty\r\r\nbolt,1.5,4\n\r"],
    ["Excel's CSV UTF-8", Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")},,\r\n`)],
    ["Excel's Unicode text", Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le").swap16()],
    ["Excel's line for the delimiter", "\ufeffsep=:\r\nItem:Price:Qty\r\nbolt:1.5:4\r\n"],
    ["LibreOffice's quoted text", '"Item";"Price";"Qty"\n"bolt";1.5;4\n'],
    ["bars, and spaces around quotes", 'Item | Price | Qty\n "bolt" | "1.5" | 4\n'],
    ["a title that names a column", `Item\n"Sales" of March; all\n\n${clean}`],
    ["49 lines above the header", "x\n".repeat(49) + clean],
    ["other columns, in another order", "Qty,,Note,Note,Price,Item\n4,,a,b,1.5,bolt\n"],
    ["a header again, from a second file", `${clean}\ufeff"Item",Price,Qty\n , ,\n${HEADER}`],
    ["a delimiter after each row", `${HEADER}bolt,1.5,4,\n`],
    ["an ArrayBuffer", new TextEncoder().encode(clean).buffer],
  ])("%s", (_kind, input) => expect(item.plain(input)).toEqual([BOLT]));

  test("Windows-1252 and Shift JIS, by name", () => {
    const itemIn = (bytes, encoding) => item.read(Buffer.from(`${HEADER}${bytes},1,1`, "latin1"), { encoding })[0].item;
    expect([itemIn("\x80\xe9", "windows-1252"), itemIn("\x83\x5c", "shift_jis")]).toEqual(["€é", "ソ"]);
  });

  test.each([
    [/^Line 1: the table is empty/, ""],
    [/first 50 lines has a column named item or price or qty/, "x\n".repeat(50) + clean],
    [/^Line 2: the header has no column named qty/, "Title\nItem,Price,Qty $\n"],
    [/two columns named price/, "item,price,qty,PRICE\n"],
    [/two columns named price/, "item,price,qty,price\n"],
    [/^Line 3: a quote is never closed/, `${clean}"nut,1,1\nnut,1,1\n`],
    [/^Line 2: a cell has text after its closing quote/, `${HEADER}"5" bolt,1,1\n`],
    [/^Line 2: the row has more cells than the header/, `${HEADER}bolt,1,250,4\n`],
    [/^Line 3: the row has more cells/, `${clean}bolt,1,250,\n`],
    [/^Line 3: the bytes are not valid utf-8.* option encoding/, Buffer.from(`${clean}é,1,1\n`, "latin1")],
    [/^Line 3: the bytes are not valid utf-8/, Buffer.from(`${clean}é`).subarray(0, -1)],
    [/^Line 3: the bytes are not valid utf-16le/, Buffer.from(`\ufeff${clean}a`, "utf16le").subarray(0, -1)],
    [/look like UTF-16.* option encoding/, Buffer.from(clean, "utf16le")],
    [/^Line 2, column "Price": expected a number, but .*locale/, "Item;Price;Qty\nbolt;1,5;4\n"],
    [/^Line 2, column "Price": expected a number, but it is missing/, `${HEADER}bolt\n`],
    [/neither text nor bytes/, undefined],
  ])("throws %s", (message, input) => {
    expect(failureOf(() => item.plain(input))).toMatchObject({
      name: "ParseError",
      message: expect.stringMatching(message),
    });
  });

  test.each([{ delimiter: ";;" }, { delimiter: '"' }, { encoding: "morse" }, { header: false }, { locale: "xx" }])(
    "%j is a mistake of the program",
    (options) => {
      for (const call of [item.read, item.stream]) expect(failureOf(() => call("", options)).name).toBe("SetupError");
    },
  );
});

describe("bad rows", () => {
  const dirty = `${HEADER}"a\r\nb",1,1\nnut,secret,x\nnut,1,250,4\nbolt,1.5,4\n`;

  test("make one error, which names lines and columns and repeats no cell", () => {
    const error = failureOf(() => item.plain(`${dirty}"`));
    expect(placesOf(error)).toEqual([
      [4, "Price"],
      [4, "Qty"],
      [5, undefined],
      [7, undefined],
    ]);
    expect(error.issues[0].path).toEqual(["price"]);
    expect(error.message).not.toMatch(/secret|nut/);
  });

  test("are only counted after the first 100 issues", () => {
    const { issues, omitted } = failureOf(() => item.plain(HEADER + "a,x,x\na,1,1,1\n".repeat(50)));
    expect([issues.length, omitted]).toEqual([100, 50]);
  });

  test("go to onIssue, and stay where a template fills them", () => {
    const cells = [];
    const onIssue = (_issue, cell) => cells.push(cell);
    expect(item.read(dirty, { onIssue }).map((row) => row.item)).toEqual(["a\r\nb", "bolt"]);
    expect(cells.splice(0)).toEqual(["secret", "x", "nut,1,250,4"]);
    const template = { item: "?", price: -1, qty: -2 };
    const rows = item.read(`${dirty}pin\n`, { template, onIssue });
    expect(rows.slice(1)).toEqual([{ ...template, item: "nut" }, BOLT, { ...template, item: "pin" }]);
    expect(cells).toEqual(["secret", "x", "nut,1,250,4", ""]);
    expect(placesOf(failureOf(() => item.read(dirty, { template })))).toEqual([[5, undefined]]);
  });

  test("take the program's own messages", () => {
    const messagesOf = (messages) => failureOf(() => item.read(`${HEADER}a,x,1`, { messages })).message;
    expect([messagesOf({ price: "Preis?" }), messagesOf(({ line }) => `Zeile ${line}`)]).toEqual(["Preis?", "Zeile 2"]);
  });

  test("end a stream after the rows before them", async () => {
    const outcome = await streamed(item, [dirty]);
    expect([outcome.rows.length, placesOf(outcome)]).toEqual([
      1,
      [
        [4, "Price"],
        [4, "Qty"],
      ],
    ]);
  });
});

describe("columns", () => {
  test("may be absent for an optional field or a default, but not all of them", () => {
    expect(optional.plain("id\n1\n")).toStrictEqual([{ id: 1, size: 3 }]);
    expect(optional.plain("id,note,size\n1,a,2\n2\n")[1]).toStrictEqual({ id: 2, size: 3 });
    expect(() => optional.plain("1,2\n")).toThrow(/has a column named id/);
  });

  test("take keys, locales and missing texts of their own", () => {
    const fields = { price: { key: ["Net", "Gross"], locale: "de-DE" }, qty: { key: "#", missing: ["-9"] } };
    expect(item.read("Item;Gross;#\nbolt;1,5;4\nnut;-9;-9", { fields })).toEqual([
      BOLT,
      { item: "nut", price: -9, qty: null },
    ]);
    expect(item.read("Item;Gross;Net;#\nbolt;1,5;N/A;4\nbolt;9;1,5;4", { fields })).toEqual([BOLT, BOLT]);
    expect(placesOf(failureOf(() => item.read("Item;Gross;Net;#\nbolt;x;;4", { fields })))).toEqual([[2, "Gross"]]);
  });

  test("fill nested records and lists by their paths", () => {
    const header = "id,Home City,home.zip,tags[0],tags[1]\n";
    expect(nested.plain(`${header}1,Ulm,,2,3`)).toEqual([{ id: 1, home: { city: "Ulm" }, tags: [2, 3] }]);
    expect(placesOf(failureOf(() => nested.plain(`${header}1,Ulm,x,2,y`)))).toEqual([
      [2, "home.zip"],
      [2, "tags[1]"],
    ]);
    expect(() => nested.plain('id,home.city,tags\n1,Ulm,"2,x"')).toThrow(/^Line 2, column "tags", tags\[1\]: expected/);
    expect(() => nested.plain("id,home.zip\n")).toThrow(/no column named home.city/);
    expect(() => nested.plain("id,home.city,HOME_CITY\n")).toThrow(/two columns named home.city/);
    const template = { id: 0, home: { city: "?" } };
    expect(nested.read("id,home.city\nx,Ulm", { template })).toEqual([{ id: 0, home: { city: "Ulm" } }]);
  });

  test("fill a dictionary, a union and a class", () => {
    expect(dictionary.plain("\na;b\n1;2\n3\n")).toEqual([{ a: 1, b: 2 }, { a: 3 }]);
    expect(() => dictionary.plain("a,a\n1,1")).toThrow(/two columns named a/);
    expect(union.plain("kind,x,y\na,1,\nb,,2")).toEqual([
      { kind: "a", x: 1 },
      { kind: "b", y: 2 },
    ]);
    expect(withClass("code\nx")).toEqual(["x"]);
  });

  test("go by position for a tuple", () => {
    expect(pair.plain('a,1\n\n"b,c",2,yes\n')).toStrictEqual([
      ["a", 1],
      ["b,c", 2, true],
    ]);
    expect(pair.read("\nName;N\na;1\nName;N\n", { header: true, delimiter: ";" })).toEqual([["a", 1]]);
    expect(pair.read("a,x", { template: ["", -1] })).toEqual([["a", -1]]);
    expect(placesOf(failureOf(() => pair.plain("a\nb,1,no,x")))).toEqual([
      [1, 2],
      [2, undefined],
    ]);
    expect(pair.plain("")).toEqual([]);
  });
});

describe("properties", () => {
  const unit = fc.constantFrom(...'ab1 ,;"\n\ré€', "😀", "\r\n", "\x7f\t\0", "a long stretch of text", "x".repeat(150));
  const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
  const cell = fc
    .tuple(fc.string({ unit, maxLength: 5 }), fc.boolean())
    .map(([text, isQuoted]) => (isQuoted || /^ *"|[,\r\n]/.test(text) ? quoted(text) : text));
  const row = fc.array(cell, { minLength: 1, maxLength: 12 }).map((cells) => cells.join());
  const table = fc.array(fc.tuple(row, fc.constantFrom("\n", "\r\n", "\r"))).map((rows) => rows.flat().join(""));
  const RELAXED = { relax_column_count: true, relax_quotes: true, record_delimiter: ["\r\n", "\n", "\r"] };

  test("the cells are those of csv-parse", async () => {
    const agrees = async (text) => {
      const rows = parse(text, RELAXED).filter((cells) => cells.join("").trim() !== "");
      expect(texts.plain(text)).toEqual(rows);
      expect(await streamed(texts, [Buffer.from(text)])).toEqual({ rows });
    };
    await fc.assert(fc.asyncProperty(table, agrees), RUNS);
  });

  test("a line for a list has the same quoted cells", () => {
    const cells = fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 1 });
    const agrees = (values, separator) =>
      void expect(line(values.map(quoted).join(separator ?? " , "), { source: "table", separator })).toEqual(values);
    fc.assert(fc.property(cells, fc.constantFrom(undefined, "\t", " ", "||"), agrees), RUNS);
    expect(line('5" nail, "b" ,', { source: "table" })).toEqual(['5" nail', "b"]);
    expect(line('["a,b"]', { source: "table" })).toEqual(["a,b"]);
    expect(pairLine('"Chad, Rep.",2191')).toEqual(["Chad, Rep.", 2191]);
    for (const text of ['"Chad,1', '"Chad" Rep.,1'])
      expect(() => pairLine(text)).toThrow(/a quote is never closed, or/);
  });

  test("a stream gives the same rows and issues however it is cut", async () => {
    const pieces = fc.constantFrom(...',,"\n\r é', "😀", "\r\n", "\ud800", HEADER, "bolt,1.5,4\r\n", '"a\n""b",1,2\n');
    const text = fc
      .tuple(fc.constantFrom("", "sep=,\r\n", "Title\r"), fc.string({ unit: pieces, maxLength: 20 }))
      .map(([start, rest]) => start + HEADER + rest);
    const forms = fc.constantFrom(
      (text) => text,
      (text) => Buffer.from(`\ufeff${text}`),
      (text) => Buffer.from(text, "latin1"),
      (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    );
    const agrees = async (call, text, form, sizes) => {
      const input = form(text);
      const chunks = [];
      for (let start = 0; start < input.length;)
        chunks.push(input.slice(start, (start += sizes[chunks.length % sizes.length])));
      const [ofWhole, ofCut] = [[], []];
      const whole = failureOf(() => call.read(input, { onIssue: (...told) => ofWhole.push(told) }));
      const cut = await streamed(call, chunks, { onIssue: (...told) => ofCut.push(told) });
      expect([cut.issues ?? cut.rows, ofCut]).toEqual([whole.issues ?? whole, ofWhole]);
      expect(await streamed(call, chunks)).toEqual(await streamed(call, [input]));
    };
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    await fc.assert(fc.asyncProperty(fc.constantFrom(item, texts), text, forms, sizes, agrees), RUNS);
  });

  const spelling = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."0123456789-.,"), maxLength: 18 }),
    fc.string({ unit: fc.constantFrom(..."019-.,e( )"), maxLength: 4 }),
    fc.constantFrom(...["", " ", "N/A", "None", "a", "ab", "AB", "true", "No", "Low", "1.5", "1,5", "-0", "3.0", "5s"]),
    fc.constantFrom(
      ...[
        "2024-02-29",
        "2023-02-29",
        "2024-03-01T10:00",
        "2024-03-01 23:59:60",
        "2024-03-01 24:00",
        "2024-03-01T10:00:05",
        "2024-03-01T10:00+02:00",
        "2024-03-01x10:00",
        "01.03.2024",
        "03/14/2024 10:00",
        '"',
        "１",
      ],
    ),
  );
  const options = fc.constantFrom(
    undefined,
    { locale: "de-DE" },
    { locale: "en-US" },
    { timeZone: "Asia/Tokyo" },
    { missing: ["-0", "a"] },
  );
  const expectAgreement = ({ plain, read, one }, cell, options) => {
    const text = `key,cell\nk,${quoted(cell)}\n`;
    const rows = failureOf(() => (options ? read(text, options) : plain(text)));
    const expected = one({ cell, key: "k" }, { source: "table", ...options });
    expect(rows.issues ? undefined : rows[0], `${cell} ${options?.locale}`).toStrictEqual(expected);
  };

  test.each(CELL_TYPES)("a cell of %s means what it does for tryTo", (type) => {
    fc.assert(
      fc.property(spelling, options, (cell, options) => expectAgreement(calls[type], cell, options)),
      RUNS,
    );
  });

  test("so do days and numbers in every locale", () => {
    const days = [
      "03.04.2021",
      "13.04.2021 00:30",
      "04.13.2021 23:59:59",
      "29.02.2023",
      "01.01.0999",
      "10.11.2020 24:00",
    ];
    for (const locale of LOCALES) {
      for (const cell of days.flatMap((day) => [..."./-"].map((mark) => day.replaceAll(".", mark)))) {
        expectAgreement(calls.Date, cell, { locale, timeZone: "Europe/Berlin" });
      }
      for (const cell of ["1.250", "1,250", "-,5", ".5", "5,", "007"]) expectAgreement(calls.number, cell, { locale });
    }
  });
});

describe("a stream", () => {
  test("gives the rows of a long file, whose columns are in another order", async () => {
    const rows = Array.from({ length: 5000 }, (_, qty) => ({
      item: `the ${qty}th "größe" of all`,
      price: qty / 4,
      qty,
    }));
    const lines = rows.map(
      ({ item, price, qty }) => `${qty},${"x".repeat(qty % 300)},"${item.replaceAll('"', '""')}",${price}`,
    );
    const bytes = Buffer.from(["qty,other,item,price", ...lines].join("\r\n"));
    expect([item.plain(bytes), item.plain(bytes.toString()), await streamed(item, [bytes])]).toEqual([
      rows,
      rows,
      { rows },
    ]);
  });

  test("reads a File", async () => {
    const batches = [];
    for await (const rows of fromFile(new File(["1\n2"], "a.csv"))) batches.push(...rows);
    expect(batches).toEqual([[1], [2]]);
  });

  test.each([
    ["an early stop", "bolt,1,1\n"],
    ["an error", "bolt,x,1\n"],
  ])("is released after %s", async (_kind, row) => {
    let cancels = 0;
    const endless = () =>
      new ReadableStream({ pull: (stream) => stream.enqueue(HEADER + row), cancel: () => void cancels++ });
    const [web, notIterable, ofNode] = [endless(), endless(), Readable.from(Array(99).fill(HEADER + row))];
    for (const source of [web, { getReader: () => notIterable.getReader() }, ofNode]) {
      const batches = item.stream(source);
      await batches.next().then(
        () => batches.return(),
        (error) => expect(error.name).toBe("ParseError"),
      );
    }
    expect([cancels, web.locked, notIterable.locked, ofNode.destroyed]).toEqual([2, false, false, true]);
  });

  test("keeps to its limits in a small heap", () => {
    const script = `import { calls } from "./main.js";
      async function* repeat(start, chunk, times) { yield start; while (times-- > 0) yield chunk; }
      async function outcomeOf(source) {
        const kept = [];
        try { for await (const rows of calls.item.stream(source)) kept.push(rows[0].item.length < 99 && rows[0].item); }
        catch (error) { return error.message.slice(0, 30); }
        return kept.length;
      }
      const header = ${JSON.stringify(HEADER)};
      const block = Buffer.from(("a cell of some length,1,1," + "x".repeat(600) + "\\n").repeat(100));
      console.log(JSON.stringify([
        await outcomeOf(repeat("item,price,qty,other\\n", block, 3000)),
        await outcomeOf(repeat(header + '"', "x\\n".repeat(500), Infinity)),
        await outcomeOf(repeat(header, Buffer.alloc(1000, "x"), Infinity)),
        await outcomeOf(repeat(header, ",".repeat(1000), Infinity)),
        await outcomeOf(repeat("", "x".repeat(1000), Infinity)),
        await outcomeOf(repeat(header + "x".repeat(15e6) + ",1,1", "\\n", 1)),
        await outcomeOf(repeat(header + "a,1,1" + ",".repeat(99_997), "\\n", 1)),
      ]));`;
    const folder = write(path.join(program.folder, "out"), { "limits.js": script });
    const tooLarge = (line) => `Line ${line}: the row has over 16 MB`;
    expect(JSON.parse(succeed("node", ["--max-old-space-size=96", "limits.js"], folder))).toEqual([
      3000,
      ...[2, 2, 2, 1].map(tooLarge),
      1,
      1,
    ]);
  });
});
