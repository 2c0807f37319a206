// A route whose query is checked through Hono's Standard Schema validator.
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { schema, type Between, type Int } from "inline-parse";

interface Search {
  page: Between<Int, 1, 500>;
  order: "asc" | "desc";
  tags?: string[];
}

const search = schema<Search>({ default: { page: 1, order: "asc" } });
const app = new Hono().get("/products", sValidator("query", search), (context) =>
  context.json(context.req.valid("query")),
);

for (const query of ["order=DESC&tags[]=new&tags[]=sale", "page=501&order=up"]) {
  const response = await app.request(`/products?${query}`);
  console.log(query, response.status, await response.text());
}
