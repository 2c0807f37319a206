import { tsconfig } from "../support/files.js";

export const modes = (union) => `export type Mode = ${union};`;

const shared = {
  "package.json": { type: "module" },
  "src/mode.ts": modes('"a" | "b"'),
  "src/config.ts": 'import type { Mode } from "./mode"; export interface Config { mode: Mode }',
};
const bundler = tsconfig({ module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true });

/** Each `<i>` names what it shows and holds its value. */
const COMPONENT = `<!-- é😀 -->
<script module lang="ts">
  import { to, type Int } from "inline-parse";
  export type Level = 1 | 2;
  const shared = to<Int>("1.5", 7);
  const size = "shadowed";
</script>
<script lang="ts" generics="Row extends { id: Int }">
  import { writable } from "svelte/store";
  import type { Config } from "./config";
  import { level } from "./level.svelte";
  let { fails = false }: { fails?: boolean; row?: Row } = $props();
  let size = $state<Int>(7);
  let side: "l" | "r" = $state("l");
  let either = $state<Int | boolean>(7);
  const store = writable<Int>(7);
  const item: { list: Int[] } = { list: [7] };
  class Local { text: string; constructor(text: string) { this.text = text; } static parse(text: string) { return new Local(text + "!"); } }
  if (fails) throw new Error("thrown " + to<Int>("1", 0));
</script>
<i>mode={to<Config["mode"]>("c", "a")}</i><i>module={shared}</i><i>rune={to("1.5", size)}</i>
<i>unnarrowed={to("r", side)}</i><i>store={to("1.5", $store)}</i><i>exported={level}</i>
<i>local={to<Local>("x", new Local("")).text}</i>
<i title="n {to<Int>("1.5", 7)}" class:on={to("false", true)} style:order={to("1.5", size)}>attributes=7</i>
{#each item.list as item, index (to("1.5", item))}
  {@const copy = item}
  <i>each={to("1.5", copy)}</i><i>index={to("1.5", index)}</i>
{/each}
{#each [(text: string, _: number) => text + "?"] as to}<i>shadow={to("1.5", 0)}</i>{/each}
{#if typeof either !== "boolean"}<i>if={to("true", either)}</i>{/if}
{#await size then value}<i>await={to("1.5", value)}</i>{/await}
{#snippet cell(value: Int)}<i>snippet={to("1.5", value)}</i>{/snippet}
{@render cell(to<Int>("2.5", 7))}
`;
const LEGACY = `<script lang="ts">
  import { to } from "inline-parse";
  export let side: "l" | "r" = "l";
  const read = to("r", side);
</script><i>prop={read}</i>`;
const PLAIN = `<script>import { to } from "inline-parse";</script><i>plain={to("0x", 7)}</i>`;
const components = {
  "src/All.svelte": COMPONENT,
  "src/Legacy.svelte": LEGACY,
  "src/Plain.svelte": PLAIN,
  "src/level.svelte.ts": `import { to } from "inline-parse"; import type { Level } from "./All.svelte";
    const state = $state({ level: to<Level>("3", 1) }); export const level = state.level;`,
};
const page = (folder, fails) => `<script lang="ts">
  import All from "${folder}/All.svelte"; import Legacy from "${folder}/Legacy.svelte"; import Plain from "${folder}/Plain.svelte";
</script><All fails={${fails}} /><Legacy /><Plain />`;

export const SVELTE_TEXT =
  "mode=a module=7 rune=7 unnarrowed=r store=7 exported=1 local=x! attributes=7 each=7 index=1.5 shadow=1.5? " +
  "if=7 await=7 snippet=7 prop=r plain=7";
export const SVELTE_THROW = `All.svelte:${COMPONENT.split("\n").findIndex((line) => line.includes("throw")) + 1}:`;
export const SVELTE_UNKNOWN = `<script>
  import { to } from "inline-parse";
  /** @type {import("inline-parse").Int} */
  let count = 0;
</script>
{to("1", count)}
{#snippet cell(value)}{to("1", value)}{/snippet}`;

export const SVELTE = {
  ...shared,
  ...components,
  "tsconfig.json": bundler,
  "vite.config.js": `import { svelte } from "@sveltejs/vite-plugin-svelte"; import inlineParse from "inline-parse/vite";
    export default { plugins: [inlineParse(), svelte()] };`,
  "index.html": '<body><script type="module" src="/src/main.ts"></script>',
  "src/main.ts":
    'import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: document.body });',
  "src/App.svelte": page(".", false),
};

export const KIT = {
  ...shared,
  ...components,
  "tsconfig.json": { extends: "$app/tsconfig", compilerOptions: { strict: true }, include: ["src"] },
  "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite"; import inlineParse from "inline-parse/vite";
    export default { plugins: [inlineParse(), sveltekit()] };`,
  "src/app.html": "<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>",
  "src/routes/+page.svelte": page("..", false),
  "src/routes/fails/+page.svelte": page("../..", true),
};

const ASTRO_PAGE = `---
// é😀
import { to, type Int } from "inline-parse";
import type { Config } from "../config";
import Card from "../Card.astro";
export const getStaticPaths = () => [{ params: { id: to<Int>("1.5", 7) + "" } }];
const list: Int[] = [7];
const front = to<Int>("1.5", 7);
---
<meta charset="utf-8" /><b title="é😀"></b><i>mode={to<Config["mode"]>("c", "a")}</i><i>front={front}</i>
{list.map((item) => <i title={to("1.5", item)}>nested={to("1.5", item)}</i><Card size={to("2.5", item)} />)}
{[(text: string, _: number) => text + "?"].map((to) => <i>shadow={to("1.5", 0)}</i>)}
<i id="client"></i>
<script>
  import { to, type Int } from "inline-parse";
  import type { Config } from "../config";
  const front: boolean = Math.random() > 1;
  const values = [to<Int>("1.5", 7), to("true", front), to<Config["mode"]>("c", "a")];
  document.querySelector("#client")!.textContent = "client=" + values.join();
</script>
<i id="module"></i>
<script type="module">
  import { to, type Int } from "inline-parse";
  document.querySelector("#module")!.textContent = "module=" + to<Int>("1.5", 7);
</script>
<script is:inline>const to = (text) => text; document.title = to("own");</script>`;

export const ASTRO_TEXT = "mode=a front=7 nested=7 props=7 shadow=1.5? client=7,true,a module=7";
export const ASTRO_UNBUNDLED = `<p></p>\n<script type="module" defer>import { tryTo } from "inline-parse"; tryTo("1");</script>`;
export const ASTRO_UNKNOWN = `---\nimport { to } from "inline-parse";\n---\n<p>é😀</p>\n{to("1", Astro.props.size)}`;
export const ASTRO_FAILS = `---\nimport { to, type Int } from "inline-parse";\n\nthrow new Error("thrown " + to<Int>("1", 0));\n---`;

export const ASTRO = {
  ...shared,
  "tsconfig.json": { extends: "astro/tsconfigs/strict" },
  "astro.config.mjs": `import inlineParse from "inline-parse/vite";
    export default { devToolbar: { enabled: false }, vite: { plugins: [inlineParse()] } };`,
  "src/pages/[id].astro": ASTRO_PAGE,
  "src/Card.astro": [
    ...["---", 'import { to, type Int } from "inline-parse";', "interface Props { size: Int }", "---"],
    '<i>props={to("1.5", Astro.props.size)}</i>',
  ].join("\r\n"),
};
