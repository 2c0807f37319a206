// A Next.js app with a call in each kind of code. `Mode` is two imports away from every one of them.
import { SAVED, SAVED_FIELDS, SETTINGS } from "./saved-form.js";
import { STATE } from "./written-queries.js";

const IMPORTS = 'import { to, type Int } from "inline-parse"; import type { Config } from "@/types/config";';
const ANSWER = '[to<Config["mode"] | "refused">("ECO", "refused"), to<Int>("1.5", 7)].join()';

/** It would turn the type argument into another, if it ran before the calls are compiled. */
const OWN_LOADER = `module.exports = function (source, map) {
  this.callback(null, source.replace("OWN_LOADER_DID_NOT_RUN", "own loader").replace("to<Int>", "to<number>"), map);
};`;

const CONFIG = `import path from "node:path";
import type { NextConfig } from "next";
import withInlineParse from "inline-parse/next";

const loader = path.resolve("own-loader.cjs");
export default withInlineParse(async (phase: string): Promise<NextConfig> => ({
  env: { HAS_PHASE: String(phase.startsWith("phase-")) },
  experimental: { cpus: 1, serverSourceMaps: true, turbopackFileSystemCacheForBuild: true },
  outputFileTracingRoot: path.resolve(".."),
  turbopack: { rules: { "route.ts": { condition: { not: "foreign" }, loaders: [loader] } } },
  webpack(config) {
    config.module.rules.push({ test: /route\\.ts$/, enforce: "pre", use: loader });
    return config;
  },
}));`;

export const NEXT_APP = {
  "package.json": { private: true },
  "next.config.ts": CONFIG,
  "own-loader.cjs": OWN_LOADER,
  "tsconfig.json": {
    compilerOptions: {
      ...{ strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler", jsx: "react-jsx" },
      ...{ skipLibCheck: true, noEmit: true, incremental: true, types: ["node"], paths: { "@/*": ["./*"] } },
    },
    include: ["**/*.ts", "**/*.tsx"],
  },
  "types/mode.ts": 'export type Mode = "fast" | "slow";',
  "types/config.ts": 'import type { Mode } from "./mode";\nexport interface Config { mode: Mode }',
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><body>{children}</body></html>;
  }`,
  "app/page.tsx": `${IMPORTS} import { Client } from "./client";
    export default function Page() {
      async function inlineAction() { "use server"; return ${ANSWER}; }
      return <><p id="server">{${ANSWER}}</p><Client inlineAction={inlineAction} /></>;
    }`,
  "app/action.ts": `"use server"\n${IMPORTS} export async function action() { return ${ANSWER}; }`,
  "app/client.tsx": `"use client"\n${IMPORTS} import { useEffect, useState } from "react"; import { action } from "./action";
    export function Client({ inlineAction }: { inlineAction: () => Promise<string> }) {
      const [answers, setAnswers] = useState<string[]>();
      useEffect(() => void Promise.all([${ANSWER}, action(), inlineAction()]).then(setAnswers), [inlineAction]);
      return answers && <p id="client">{answers.join(" ")}</p>;
    }`,
  "app/settings/page.tsx": `${IMPORTS}
    async function save(form: FormData) {
      "use server";
      const result = to<${SETTINGS}>(form, ${SAVED}, { source: "form" });
      console.log("saved " + JSON.stringify({ ...result, ids: [...result.ids], photo: result.photo?.name }));
    }
    export default function Settings() {
      return <form action={save}><div dangerouslySetInnerHTML={{ __html: ${JSON.stringify(SAVED_FIELDS)} }} /></form>;
    }`,
  "app/list/page.tsx": `import { toOrThrow, toQuery, type Int } from "inline-parse";
    type State = ${STATE};
    export default async function List({ searchParams }: { searchParams: Promise<Record<string, unknown>> }) {
      const state = toOrThrow<State>(await searchParams, { source: "query" });
      return <p id="state">{encodeURIComponent(String(toQuery(state)))}</p>;
    }`,
  "app/node/route.ts": `${IMPORTS}
    export const GET = () => Response.json([${ANSWER}, "OWN_LOADER_DID_NOT_RUN", process.env.HAS_PHASE]);`,
  "app/edge/route.ts": `${IMPORTS} export const runtime = "edge"; export const GET = () => new Response(${ANSWER});`,
  "app/trace/route.tsx": `${IMPORTS}
    export function GET() {
      const answer = to<{ config: Config; count: Int } | null>(
        {},
        null,
      );
      console.error(new Error("traced " + answer));
      return new Response("");
    }`,
};
export const TRACED_LINE = 7;
