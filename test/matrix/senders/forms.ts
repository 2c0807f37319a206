import vm from "node:vm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../chromium.js";
import { EMPTIED, emptyAndSubmit, SAVED, SAVED_FIELDS, SETTINGS } from "../saved-form.js";
import { SERVERS } from "./servers.js";

export const PROFILE = `{ bio: string; news: boolean; agree: boolean; cities: string[]; seats: Int | null; price?: number;
  born: Date | null; meets?: Date; address: { zip: string }; photo?: File }`;

const FIELDS = `<meta charset="utf-8">
  <textarea name="bio"></textarea>
  <input type="checkbox" name="news">
  <input type="hidden" name="agree" value="0"><input type="checkbox" name="agree" value="1">
  <select name="cities" multiple><option>Paris, TX</option><option>Köln</option></select>
  <input type="number" name="seats"><input type="number" name="price" step="any">
  <input type="date" name="born"><input type="datetime-local" name="meets">
  <input name="address[zip]"><input type="file" name="photo"><button>Save</button>`;
const TYPED = {
  bio: "a, b\nc",
  seats: "3",
  price: "1.5e2",
  born: "1990-03-05",
  meets: "2024-03-05T14:07",
  "address[zip]": "01067",
};
const FILLED = {
  ...{ bio: "a, b\r\nc", news: true, agree: true, cities: ["Paris, TX", "Köln"], seats: 3, price: 150 },
  ...{ born: new Date("1990-03-05"), meets: new Date("2024-03-05T14:07Z"), address: { zip: "01067" } },
};
const CLEARED = { bio: "", news: false, agree: false, cities: [], seats: null, born: null, address: { zip: "" } };
const FORM = { source: "form" };
const [URLENCODED, MULTIPART] = ["application/x-www-form-urlencoded", "multipart/form-data"];
// Express and Fastify read no multipart body by themselves.
const ROUTES = [
  ...SERVERS.map((name) => [name, URLENCODED]),
  ...SERVERS.filter((name) => name.startsWith("Hono")).map((name) => [name, MULTIPART]),
];

export function testForms(tools) {
  let browser, page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  describe.each(ROUTES)("%s, %s", (name, encoding) => {
    async function submit(fill?) {
      const { url, take } = tools.servers[name];
      await page.goto(url);
      await page.setContent(`<form method="post" enctype="${encoding}">${FIELDS}</form>`);
      await fill?.();
      await Promise.all([page.waitForEvent("load"), page.click("button")]);
      return take();
    }

    test("a filled form is read", async () => {
      const input = await submit(async () => {
        for (const [field, text] of Object.entries(TYPED)) await page.fill(`[name="${field}"]`, text);
        for (const box of await page.getByRole("checkbox").all()) await box.check();
        await page.selectOption("select", FILLED.cities);
        if (encoding !== MULTIPART) return;
        await page.setInputFiles("[name=photo]", { name: "me.txt", mimeType: "text/plain", buffer: Buffer.from("me") });
      });
      const { photo, ...rest } = tools.calls[PROFILE].toOrThrow(input, FORM);
      expect(rest).toStrictEqual(FILLED);
      expect([photo?.name, await photo?.text()]).toEqual(
        encoding === MULTIPART ? ["me.txt", "me"] : [undefined, undefined],
      );
    });

    test("an empty form clears the saved values, but keeps the file", async () => {
      const input = await submit();
      const photo = new File(["old"], "old.txt");
      expect(tools.calls[PROFILE].toOrThrow(input, FORM)).toStrictEqual(CLEARED);
      const { photo: kept, ...rest } = tools.calls[PROFILE].toWith(input, { ...FILLED, photo }, FORM);
      expect(rest).toStrictEqual(CLEARED);
      expect(kept).toBe(photo);
    });

    test("what was saved does not come back once it is unticked or cleared", async () => {
      const { url, take } = tools.servers[name];
      await page.goto(url);
      await page.setContent(`<form method="post" enctype="${encoding}">${SAVED_FIELDS}</form>`);
      await Promise.all([page.waitForEvent("load"), emptyAndSubmit(page)]);
      const result = tools.calls[SETTINGS].toWith(take(), vm.runInThisContext(`(${SAVED})`), FORM);
      expect({ ...result, ids: [...result.ids], photo: result.photo.name }).toStrictEqual(EMPTIED);
    });

    test("one selected option is not split at its comma", async () => {
      const input = await submit(() => page.selectOption("select", "Paris, TX"));
      expect(tools.calls[PROFILE].toOrThrow(input, FORM)).toStrictEqual({ ...CLEARED, cities: ["Paris, TX"] });
    });
  });
}
