import { detectFormat, FORMATS } from "../formats.js";
import type { State } from "../messages.js";
import { compile } from "./compiler.js";
import { byId, element } from "./dom.js";
import { fillEditors, paintEditors, readEditors, showFormat, showProblems } from "./editors.js";
import { FIRST, PRESETS } from "./presets.js";
import { showCode, showFailure, showRows } from "./results.js";
import { run } from "./sandbox.js";
import { fromFragment, toFragment } from "./state.js";

/** A pause in typing. Browsers also limit how often the address may change. */
const PAUSE = 150;
const output = byId("output", HTMLElement);
let timer: ReturnType<typeof setTimeout> | undefined;
let edits = 0;
let isBusy = false;

const presets = Object.entries(PRESETS).map(([name, state]) => {
  const link = element("a", "", name);
  link.href = toFragment(state);
  return link;
});

async function evaluate(state: State, isCurrent: () => boolean): Promise<void> {
  const compiled = await compile(state);
  if (!isCurrent()) return;
  showProblems("problems" in compiled ? compiled.problems : []);
  if ("problems" in compiled) return showFailure("This does not compile. The reason is below the field.");

  const { script, builtIn, options, isRecord } = compiled;
  const detected = detectFormat(state.inputs, options.source, isRecord);
  const format = state.format === "auto" ? detected : state.format;
  showFormat(detected, format, options);
  const inputs = FORMATS[format].split(state.inputs);
  const report = await run(script, { builtIn, options, inputs, format });
  if (!isCurrent()) return;
  showCode(compiled);
  if ("rows" in report) return showRows(compiled, format, inputs, report.rows);
  if ("failure" in report) return showFailure(report.failure);
  // A parser is registered in the Type field. Every other set-up mistake is in the options.
  const field = state.options.trim() === "" || /\bregister/.test(report.setupError) ? "type" : "options";
  showProblems([{ field, message: report.setupError }]);
  showFailure("The call is set up wrongly. The reason is below the field.");
}

/** Edits that are made meanwhile wait, and only the last is evaluated. */
async function catchUp(): Promise<void> {
  if (isBusy) return;
  isBusy = true;
  for (let seen = -1; seen !== edits;) {
    seen = edits;
    await evaluate(readEditors(), () => seen === edits).catch((error) => showFailure(String(error)));
  }
  isBusy = false;
  output.setAttribute("aria-busy", "false");
}

function noteEdit(): void {
  edits++;
  output.setAttribute("aria-busy", "true");
  const state = readEditors();
  paintEditors(state);
  const fragment = toFragment(state);
  for (const link of presets) link.setAttribute("aria-current", String(link.hash === fragment));
}

function openFragment(): void {
  clearTimeout(timer);
  fillEditors(fromFragment(location.hash) ?? FIRST);
  noteEdit();
  void catchUp();
}

byId("presets", HTMLElement).append(...presets);
byId("editors", HTMLElement).addEventListener("input", () => {
  noteEdit();
  clearTimeout(timer);
  timer = setTimeout(() => {
    void catchUp();
    history.replaceState(null, "", toFragment(readEditors()));
  }, PAUSE);
});
addEventListener("hashchange", openFragment);
openFragment();
