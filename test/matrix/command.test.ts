import { describe } from "vitest";
import { testCommandModes, testCommandOptions } from "../hosts/command-modes-suite.js";
import { install } from "./install.js";

describe.each([
  ["5.4", "20.19"],
  ["6", "22"],
  ["7.1", "24"],
])("TypeScript %s, Node %s", (typescript, node) => {
  const tools = install(node, [`typescript@${typescript}`]);
  testCommandOptions(tools);
  testCommandModes(tools);
});
