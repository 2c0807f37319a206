import { testLoaderOnNode } from "./loader-suite.js";
import { INSTALLED } from "./suite.js";

testLoaderOnNode(INSTALLED);
