import { BUNDLERS, INSTALLED, testDevServer, testWatchers } from "../hosts/suite.js";

testWatchers(INSTALLED, ["tspc", ...BUNDLERS, "rollup-esbuild"]);
testDevServer(INSTALLED);
