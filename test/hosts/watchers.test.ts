import { BUNDLERS, INSTALLED, testDevServer, testWatchers } from "./suite.js";

testWatchers(INSTALLED, ["tspc", ...BUNDLERS, "rollup-esbuild"]);
testDevServer(INSTALLED);
