import { testModuleCache } from "../hosts/vitest-suite.js";
import { bin } from "../support/files.js";
import { install } from "./install.js";

const tools = install("22", ["typescript@6", "vitest@5"]);
testModuleCache(tools, bin("vitest", tools.root), { fsModuleCachePath: "cache" });
