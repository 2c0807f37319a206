import { BUNDLERS, INSTALLED, testColdBuilds, testVitest } from "./suite.js";

testColdBuilds(INSTALLED, ["tspc", "command", "loader", ...BUNDLERS, "rollup-esbuild"]);
testVitest(INSTALLED);
