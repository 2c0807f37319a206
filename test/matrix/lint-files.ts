const astro = (code, page) => `---\n${code}\n---\n${page}`;

/** Each component, the text that it shows once every report has its first suggestion, and a part of its new source. */
export const COMPONENTS = {
  "Setup.vue": [
    `<template><p :title="'n' + parseInt(size)">{{ Number(size) || 7 }} {{ to }}
  <i v-for="parseInt in [(text) => text]">{{ parseInt("1px") }}</i> {{ [size].map((one) => parseFloat(one) || 8)[0] }} {{ own }}</p></template>
<script setup lang="ts">
const { size = '5px' } = defineProps({ size: String, to: { default: 'prop' } })
const own = parseInt(size) || 9
</script>`,
    "7 prop 1px 8 9",
    `<script setup lang="ts">\nimport { `,
  ],
  "Both.vue": [
    `<script lang="ts">\nconst shared = parseInt("5px") || 1;\n</script>
<script setup lang="ts">\nconst own = parseInt("5px") || 2;\n</script>
<template><p>{{ shared }} {{ own }} {{ parseInt("5px") || 3 }}</p></template>`,
    "1 2 3",
    `<script lang="ts">\nimport { `,
  ],
  "Checked.vue": [
    `<script setup>\nconst text = "5px", box = { size: text ? parseInt(text) : 1 };\n</script>
<template><p v-if="isNaN(box.size)">bad</p></template>`,
    "bad",
    "parseInteger(text) ?? NaN",
  ],
  "Bare.vue": [
    `<template><p>{{ 2 * (parseInt("5px") || 3) }}</p></template>`,
    "6",
    `<script setup>\nimport { parseInteger } from "inline-parse";\n</script>\n\n<template>`,
  ],
  "Options.vue": [
    `<template><p>{{ own }} {{ parseInt("5px") }}</p></template>
<script>\nexport default { data: () => ({ own: parseInt("5px") || 1 }) }\n</script>`,
    "1 5",
    `<script>\nimport { parseInteger } from "inline-parse"\nexport`,
  ],
  "Typed.svelte": [
    `<!-- é😀 -->\n<script lang="ts">\n  const size: string = "5px";\n  const own = parseInt(size) || 1;\n</script>
<p title="n {Number(size)}">{own} {#each [size] as to}{parseFloat(to) || 2}{/each}</p>`,
    "1 2",
    `"inline-parse";\n  const size`,
  ],
  "Both.svelte": [
    `<script module lang="ts">const shared = parseInt("5px") || 1;</script>
<script lang="ts">const own = parseInt("5px") || 2;</script><p>{shared} {own} {parseInt("5px") || 3}</p>`,
    "1 2 3",
    `<script module lang="ts">import { `,
  ],
  "Empty.svelte": [`<script></script><p>{parseInt("5px") || 3}</p>`, "3", `"inline-parse";\n</script>`],
  "Bare.svelte": [`<p>{parseInt("5px") || 3}</p>`, "3", `<script>\nimport { parseInteger }`],
  "front.astro": [
    astro(`const own = parseInt("5px") || 1;`, `<p>{own} {["5px"].map((to) => <i>{Number(to) || 2}</i>)}</p>`),
    "1 2",
    "---\nimport { ",
  ],
  "empty.astro": [`---\n---\n<p>{parseInt("5px") || 3}</p>`, "3", `"inline-parse";\n---\n<p>`],
  "bare.astro": [`<p>{parseInt("5px") || 3}</p>`, "3", "---\nimport { "],
};

const BAD_CALL = `import { to } from "inline-parse";\nconst bad = to<symbol>("1");`;
export const BAD_CALLS = {
  "Bad.vue": `<template><p>é😀 {{ bad }}</p></template>\n<script setup lang="ts">\n${BAD_CALL}
const props = defineProps<{ size: number }>();\nto("1", props.size);\n</script>`,
  "Bad.svelte": `<p>é😀</p>\n<script lang="ts">\n${BAD_CALL}\n</script>\n{bad} {to<symbol>("2")}`,
  "bad.astro": astro(`// é😀\n${BAD_CALL}`, `<p>{to("1", Astro.props.size)} {to<symbol>("2")}</p>`),
};

/** Takes first suggestions until none is left, and prints the reports that remain. */
export const APPLY = `import fs from "node:fs";
import { ESLint } from "eslint";
import inlineParse from "inline-parse/eslint-plugin";
import * as astro from "astro-eslint-parser";
import * as svelte from "svelte-eslint-parser";
import tseslint from "typescript-eslint";
import vue from "vue-eslint-parser";

const [mode, ...files] = process.argv.slice(2);
const types = mode === "typed" && { project: "tsconfig.json", extraFileExtensions: [".vue", ".svelte", ".astro"] };
const overrideConfig = Object.entries({ vue, svelte, astro }).map(([extension, parser]) => ({
  ...inlineParse.configs[types ? "strictTypeChecked" : "recommended"],
  files: ["**/*." + extension],
  languageOptions: { parser, parserOptions: { parser: tseslint.parser, ...types } },
}));
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
const left = [];
for (const filePath of files) {
  for (;;) {
    const text = fs.readFileSync(filePath, "utf8");
    const [{ messages }] = await eslint.lintText(text, { filePath });
    const fix = messages.find(({ suggestions }) => suggestions?.length)?.suggestions[0].fix;
    if (!fix) {
      left.push(...messages.map((m) => \`\${filePath}:\${m.line}:\${m.column} \${m.messageId ?? m.message}\`));
      break;
    }
    fs.writeFileSync(filePath, text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]));
  }
}
console.log(JSON.stringify(left));`;

export const renderer = (names) => `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { render } from "svelte/server";
${names.map((name, index) => `import Part${index} from "./${name}";`).join("\n")}
const html = async (name, part) => (name.endsWith(".vue") ? renderToString(createSSRApp(part)) : render(part).body);
console.log(JSON.stringify({ ${names.map((name, index) => `"${name}": await html("${name}", Part${index})`).join()} }));`;
