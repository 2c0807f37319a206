import { describe } from "vitest";
import { testCommandAndLoader } from "../hosts/command-suite.js";
import { testColdBuilds, testWatchers } from "../hosts/suite.js";
import { testTspc } from "../hosts/tspc-suite.js";
import { install } from "./install.js";

describe.each([
  ["5.4", "3", "20.19"],
  ["5.9", "3", "22"],
  ["6", "4", "24"],
  ["6", "4", "26"],
])("TypeScript %s, ts-patch %s, Node %s", (typescript, tsPatch, node) => {
  const tools = install(node, [`typescript@${typescript}`, `ts-patch@${tsPatch}`]);
  testColdBuilds(tools, ["tspc", "command", "loader", "vite", "esbuild"]);
  testWatchers(tools, ["tspc"]);
  testTspc(tools);
  testCommandAndLoader(tools);
});
