import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { rollup } from "rollup";
import { expect, test } from "vitest";
import { scratchFolder, succeed, tsconfig, write } from "../support/files.js";
import { NPM_INSTALL } from "./install.js";

const componentOf = (call) => `<script setup lang="ts">
import { to, type Int } from "inline-parse";
console.log(${call});
</script>`;
const root = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ module: "preserve" }),
  "src/Wrong.vue": componentOf('to<Int>("1.5", 0)'),
  "src/Right.vue": componentOf('to("1.5", 0)'),
});
succeed("npm", [...NPM_INSTALL, "vue@3.5"], root);
const pluginFor = (name) => createRequire(path.join(root, "any.js"))(`inline-parse/${name}`)();
const scriptOf = (text) => text.replace(/<\/?script.*>|, type Int|<Int>/g, "");

/** Each gives the warnings of a build. */
const BUNDLERS = {
  async esbuild(file) {
    const setup = ({ onLoad }) =>
      onLoad({ filter: /\.vue$/ }, () => ({ contents: scriptOf(fs.readFileSync(file, "utf8")) }));
    const plugins = [pluginFor("esbuild"), { name: "vue", setup }];
    const options = { bundle: true, write: false, packages: "external", logLevel: "silent" };
    return (await build({ entryPoints: [file], plugins, ...options })).warnings.map(({ text }) => text);
  },
  async rollup(input) {
    const warnings = [];
    const plugins = [pluginFor("rollup"), { name: "vue", transform: scriptOf }];
    await rollup({ input, plugins, external: ["inline-parse"], onwarn: ({ message }) => warnings.push(message) });
    return warnings;
  },
};

test.for(Object.keys(BUNDLERS))("%s refuses a component's call, or warns if it is right uncompiled", async (name) => {
  const remedy = "Move them to a .ts file, or build with Vite";
  await expect(BUNDLERS[name](path.join(root, "src/Wrong.vue"))).rejects.toThrow(remedy);
  expect(await BUNDLERS[name](path.join(root, "src/Right.vue"))).toEqual([expect.stringContaining(remedy)]);
});
