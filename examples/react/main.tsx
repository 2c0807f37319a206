// A typed hook for query parameters. Try: node examples/out/react/main.js "?page=3&order=DESC"
import type { Int } from "inline-parse";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Query, useQueryParam } from "./use-query-param.js";

function Results(): ReactNode {
  const page = useQueryParam<Int>("page", 1);
  const order = useQueryParam<"asc" | "desc">("order", "asc");
  return <p>{`Page ${page}, ${order}`}</p>;
}

const page = (
  <Query value={process.argv[2] ?? ""}>
    <Results />
  </Query>
);
console.log(renderToStaticMarkup(page));
