import { INSTALLED } from "./suite.js";
import { testTspc } from "./tspc-suite.js";

testTspc(INSTALLED);
