// decode-formdata makes an object of a form or a query, and valibot checks it, with a fallback for each field.
import { decode } from "decode-formdata";
import * as v from "valibot";
import type { Parse } from "./work.js";

export function profile(): Parse<FormData> {
  const schema = v.object({
    name: v.fallback(v.string(), "Ada"),
    age: v.fallback(v.nullable(v.pipe(v.number(), v.safeInteger())), 36),
    news: v.fallback(v.boolean(), true),
  });
  return (form) => v.parse(schema, decode(form, { numbers: ["age"], booleans: ["news"] }));
}

export function search(): Parse<URL> {
  const integer = v.pipe(v.number(), v.safeInteger());
  const schema = v.object({ page: v.fallback(integer, 1), ids: v.fallback(v.array(integer), []) });
  // It only calls `entries`, which both have.
  const decoded = (url: URL) =>
    decode(url.searchParams as unknown as FormData, { arrays: ["ids"], numbers: ["page", "ids"] });
  return (url) => v.parse(schema, decoded(url));
}
