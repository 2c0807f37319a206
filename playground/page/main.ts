import { FORMATS } from "../formats.js";
import type { State } from "../messages.js";
import { compile } from "./compiler.js";
import { byId, element } from "./dom.js";
import { fillEditors, paintEditors, readEditors, showFormat, showProblems } from "./editors.js";
import { FIRST, PRESETS } from "./presets.js";
import { showCode, showFailure, showResults } from "./results.js";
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
  if (compiled.reading) showFormat(compiled.reading);
  if ("problems" in compiled) return showFailure("This does not compile. The reason is below the field.");

  const { script, builtIn, reading } = compiled;
  const report = await run(script, { ...reading, builtIn, inputs: FORMATS[reading.format].split(state.inputs) });
  if (!isCurrent()) return;
  showCode(compiled);
  if ("rows" in report) return showResults(compiled, reading, report);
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
