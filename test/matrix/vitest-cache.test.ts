import { bin } from "../support/files.js";
import { INSTALLED } from "../hosts/suite.js";
import { testModuleCache } from "../hosts/vitest-suite.js";

testModuleCache(INSTALLED, bin("vitest"), { experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } });
