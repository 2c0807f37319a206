// Renders the list page as a server would. Try: node examples/out/react/main.js "/orders?status=&order=DESC"
// For the browser: npx vite examples/react
import { renderToStaticMarkup } from "react-dom/server";
import { Orders } from "./orders.js";
import { ServerQuery } from "./use-query-state.js";

const page = (
  <ServerQuery value={process.argv[2] ?? ""}>
    <Orders />
  </ServerQuery>
);
console.log(renderToStaticMarkup(page));
