// A form that is loaded with saved values, and what is left of them after a person has unticked and cleared everything.
export const SETTINGS = `{ name: string; news?: boolean; seen: boolean | null; tags?: string[]; ids: Set<Int>;
  rights: Record<string, boolean>; home?: { zip: Int; city: string }; photo?: File }`;

export const SAVED_FIELDS = `<input name="name" value="Ada">
  <input type="checkbox" name="news" checked><input type="checkbox" name="seen" checked>
  <input type="checkbox" name="tags" value="a" checked>
  <input type="hidden" name="ids[]" value=""><input type="checkbox" name="ids[]" value="1" checked>
  <input type="checkbox" name="rights[edit]" checked>
  <input name="home[zip]" value="1067"><input name="home[city]" value="Dresden">
  <input type="file" name="photo"><button>Save</button>`;

/** As source text, so that a program can hold it too. */
export const SAVED = `{ name: "Ada", news: true, seen: true, tags: ["a"], ids: new Set([1]), rights: { edit: true },
  home: { zip: 1067, city: "Dresden" }, photo: new File(["old"], "old.txt") }`;

export const EMPTIED = { name: "", seen: null, ids: [], rights: {}, photo: "old.txt" };

export async function emptyAndSubmit(page) {
  for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
  for (const field of await page.getByRole("textbox").all()) await field.clear();
  await page.click("button");
}
