import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SERVERS } from "./servers.js";

export const SEARCH = `{ q: string; page: Int; ids?: Int[]; tags?: string[]; since: Date;
  filter: { open: boolean; price: { max: number }; sizes?: Int[] }; rows?: { sku: string; qty: Int }[] }`;

const word = fc.stringMatching(/^[a-zé日&=+%#?/.[\]][a-z0-9 é&=+%]{0,5}[a-z]$/);
// Past 20 elements, qs hands over an object of indexes.
const listOf = (element) => fc.array(element, { minLength: 1, maxLength: 30, size: "max" });
// In text that is split, a piece that opens a bracket and does not close it is refused.
const tag = word.filter((text) => !text.startsWith("["));
const flat = { q: word, page: fc.integer(), ids: listOf(fc.integer()), tags: listOf(tag) };
const since = fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
const price = fc.record({ max: fc.integer().map((cents) => cents / 100) });
const filter = fc.record({ open: fc.boolean(), price, sizes: listOf(fc.nat()) }, { requiredKeys: ["open", "price"] });
const rows = listOf(fc.record({ sku: word, qty: fc.nat() }));
const requiredKeys = ["q", "page", "since", "filter"];
const withoutRows = fc.record({ ...flat, since, filter }, { requiredKeys });
const withRows = fc.record({ ...flat, since, filter, rows }, { requiredKeys });

const byQs = (options) => (require, value) => require("qs").stringify(value, options);
const byAxios = (paramsSerializer) => (require, params) =>
  require("axios").getUri({ url: "/", params, paramsSerializer }).slice("/?".length);
const pairsOf = ({ since, filter: { price, ...filter }, ...rest }) => [
  ...Object.entries({ ...rest, since: since.toISOString(), "filter.price.max": price.max }),
  ...Object.entries(filter).map(([key, value]) => [`filter.${key}`, value]),
];
const repeated = ([key, value]) => [value].flat().map((element) => [key, element]);
const asJson = ([key, value]) => [key, Array.isArray(value) ? JSON.stringify(value) : value];

/** Only a format with indexes says which fields belong to one row. */
const FORMATS = [
  ["qs, indices", withRows, byQs({ arrayFormat: "indices" })],
  ["qs, dots", withRows, byQs({ allowDots: true })],
  ["qs, brackets", withoutRows, byQs({ arrayFormat: "brackets" })],
  ["qs, repeat", withoutRows, byQs({ arrayFormat: "repeat" })],
  ["qs, comma", withoutRows, byQs({ arrayFormat: "comma" })],
  ["qs, comma with brackets on a single element", withoutRows, byQs({ arrayFormat: "comma", commaRoundTrip: true })],
  ["axios", withRows, byAxios(undefined)],
  ["axios, indexes", withRows, byAxios({ indexes: true })],
  ["axios, repeat", withRows, byAxios({ indexes: null })],
  ["axios, dots", withRows, byAxios({ dots: true })],
  ["URLSearchParams, comma", withoutRows, (_, value) => `${new URLSearchParams(pairsOf(value))}`],
  ["URLSearchParams, repeat", withoutRows, (_, value) => `${new URLSearchParams(pairsOf(value).flatMap(repeated))}`],
  ["URLSearchParams, JSON", withRows, (_, value) => `${new URLSearchParams(pairsOf(value).map(asJson))}`],
];

export function testQueries(tools) {
  function expectBack(input, value) {
    expect(tools.calls[SEARCH].toOrThrow(input)).toEqual(value);
    expect(tools.calls[SEARCH].tryTo(input)).toEqual(value);
  }

  describe.each(FORMATS)("%s", (format, values, serialise) => {
    function expectFrom(server, input, value) {
      // Express drops the `.sku` of `rows[0].sku`, and the text of a FormData is never split.
      const isLost = format === "qs, dots" && server === "Express, extended" && value.rows;
      const isWhole = input instanceof FormData && /comma|JSON/.test(format);
      if (isLost) expect(tools.calls[SEARCH].tryTo(input)).toBeUndefined();
      else expectBack(isWhole ? new URLSearchParams(input) : input, value);
    }

    test("reads back from URLSearchParams", () => {
      const reads = (value) => expectBack(new URLSearchParams(serialise(tools.require, value)), value);
      fc.assert(fc.property(values, reads), { seed: 11, numRuns: 100 });
    });

    test.each(SERVERS)("reads back from the query and the body in %s", async (name) => {
      const { url, take } = tools.servers[name];
      const headers = { "content-type": "application/x-www-form-urlencoded" };
      for (const value of fc.sample(values, { seed: 11, numRuns: 8 })) {
        const body = serialise(tools.require, value);
        expect(await (await fetch(`${url}?${body}`)).text()).toBe("received");
        expectFrom(name, take(), value);
        expect(await (await fetch(url, { method: "POST", headers, body })).text()).toBe("received");
        expectFrom(name, take(), value);
      }
    });
  });

  test.each(SERVERS)("a bad element is named, and a repeated scalar refused, in %s", async (name) => {
    const { url, take } = tools.servers[name];
    await fetch(`${url}?q=a&page=1&page=2&ids[]=4&ids[]=x&since=2024-03-05&filter[open]=1&filter[price][max]=2`);
    const { issues } = tools.calls[SEARCH].schema()["~standard"].validate(take());
    expect(issues.map(({ path }) => path)).toEqual([["page"], ["ids", 1]]);
  });
}
