// Inputs as real libraries, servers, a browser and loaders of environments hand them over.
import { createRequire } from "node:module";
import path from "node:path";
import { afterAll, beforeAll, describe } from "vitest";
import { callsFor } from "../support/compile.js";
import { install } from "./install.js";
import { SETTINGS } from "./saved-form.js";
import { testEnvironments } from "./senders/environments.js";
import { PROFILE, testForms } from "./senders/forms.js";
import { SEARCH, testQueries } from "./senders/queries.js";
import { startServers } from "./senders/servers.js";

const CLIENTS = ["qs@6", "axios@1", "dotenv@18"];
const FRAMEWORKS = ["express@5", "fastify@5", "@fastify/formbody@9", "hono@5", "@hono/node-server@2"];
const tools = { servers: {} };

beforeAll(async () => {
  const { root, node } = install("22", [...CLIENTS, ...FRAMEWORKS]);
  const require = createRequire(path.join(root, "package.json"));
  Object.assign(tools, {
    node,
    require,
    calls: callsFor([SEARCH, PROFILE, SETTINGS]),
    servers: await startServers(require),
  });
});
afterAll(() => Object.values(tools.servers).forEach((server) => server.close()));

describe("a query", () => testQueries(tools));
describe("a form in Chromium", () => testForms(tools));
describe("an environment", () => testEnvironments(tools));
