// A route whose query is checked through Hono's Standard Schema validator, and its JSON Schema.
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { schema, type Between, type Int, type WithDefault } from "inline-parse";

interface Search {
  /** Counted from 1. */
  page: WithDefault<Between<Int, 1, 500>, 1>;
  order: WithDefault<"asc" | "desc", "asc">;
  tags?: string[];
}

const search = schema<Search>({ messages: { order: "Choose asc or desc" } });
const app = new Hono().get("/products", sValidator("query", search), (context) =>
  context.json(context.req.valid("query")),
);

for (const query of ["order=DESC&tags[]=new&tags[]=sale", "page=501&order=up"]) {
  const response = await app.request(`/products?${query}`);
  console.log(query, response.status, await response.text());
}
console.log(JSON.stringify(search["~standard"].jsonSchema.input({ target: "openapi-3.0" })));
