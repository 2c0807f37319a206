// Real servers on the loopback address. Each keeps what its framework handed to the route.
import { once } from "node:events";

async function listening(server) {
  if (!server.listening) await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

function startExpress(require, keep, isExtended) {
  const express = require("express");
  const app = express().set("query parser", isExtended ? "extended" : "simple");
  app.use(express.urlencoded({ extended: isExtended }));
  app.get("/", (request, response) => response.send(keep(request.query)));
  app.post("/", (request, response) => response.send(keep(request.body)));
  return listening(app.listen(0, "127.0.0.1"));
}

async function startFastify(require, keep) {
  const app = require("fastify")().register(require("@fastify/formbody"));
  app.get("/", async (request) => keep(request.query));
  app.post("/", async (request) => keep(request.body));
  await app.listen({ port: 0, host: "127.0.0.1" });
  return listening(app.server);
}

function startHono(require, keep, readQuery, readBody) {
  const app = new (require("hono").Hono)();
  app.use(require("hono/validator").validator("query", (query) => query));
  app.get("/", (context) => context.text(keep(readQuery(context.req))));
  app.post("/", async (context) => context.text(keep(await readBody(context.req))));
  const settings = { fetch: app.fetch, port: 0, hostname: "127.0.0.1", overrideGlobalObjects: false };
  return listening(require("@hono/node-server").serve(settings));
}

const STARTERS = {
  "Express, simple": (require, keep) => startExpress(require, keep, false),
  "Express, extended": (require, keep) => startExpress(require, keep, true),
  Fastify: startFastify,
  "Hono, parsed": (require, keep) =>
    startHono(
      require,
      keep,
      (request) => request.valid("query"),
      (request) => request.parseBody({ all: true }),
    ),
  "Hono, standard": (require, keep) =>
    startHono(
      require,
      keep,
      (request) => new URL(request.url),
      (request) => request.formData(),
    ),
};

export const SERVERS = Object.keys(STARTERS);

export async function startServers(require) {
  const servers = {};
  for (const [name, start] of Object.entries(STARTERS)) {
    const inputs = [];
    const keep = (input) => (inputs.push(input), "received");
    servers[name] = { ...(await start(require, keep)), take: () => inputs.pop() };
  }
  return servers;
}
