import { bin } from "../support/files.js";
import { INSTALLED } from "./suite.js";
import { testModuleCache } from "./vitest-suite.js";

testModuleCache(INSTALLED, bin("vitest"), { experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } });
