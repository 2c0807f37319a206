#!/usr/bin/env node
import { manifest } from "../manifest.js";
import { HELP, readArguments } from "./arguments.js";
import { buildAll, reportRefusal } from "./build.js";
import { readRequest, ReferenceCycle } from "./request.js";
import { watch } from "./watch.js";

function main(): number {
  const given = readArguments(process.argv.slice(2));
  if (given.flags.has("help") || given.flags.has("version")) {
    console.log(given.flags.has("help") ? HELP : manifest.version);
    return 0;
  }
  if (given.command !== "build" && given.command !== "check") {
    console.error(given.command === undefined ? HELP : `inline-parse: "${given.command}" is not a command.\n\n${HELP}`);
    return 1;
  }
  const request = readRequest(given);
  if (typeof request === "string") {
    process.stdout.write(request);
    return 1;
  }
  for (const name of request.ignored) console.error(`inline-parse: --${name} has no effect here. Run tsc for it.`);
  if (!request.watches) return buildAll(request).status;
  watch(request);
  return 0;
}

try {
  process.exitCode = main();
} catch (error) {
  reportRefusal(error);
  process.exitCode = error instanceof ReferenceCycle ? 4 : 1;
}
