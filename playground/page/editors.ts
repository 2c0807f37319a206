import type { Format, Problem, State } from "../messages.js";
import { byId, element } from "./dom.js";
import { highlight } from "./highlight.js";
import { formatOf } from "./state.js";

const TEXTS = ["type", "options", "inputs"] as const;
const HINTS: Record<Format, string> = {
  text: "One string on each line. An empty line is the empty string.",
  query: "One query string on each line.",
  form: "One form on each line, written as a query string.",
  env: "NAME=value on each line. An empty line starts another environment.",
  json: "One JSON value on each line.",
};
const format = byId("format", HTMLSelectElement);
const area = (name: string): HTMLTextAreaElement => byId(name, HTMLTextAreaElement);

export function readEditors(): State {
  return {
    type: area("type").value,
    options: area("options").value,
    format: formatOf(format.value),
    inputs: area("inputs").value,
  };
}

export function fillEditors(state: State): void {
  for (const name of TEXTS) area(name).value = state[name];
  format.value = state.format;
}

/** Behind each text area lies a coloured copy of its text, which also gives it its height. */
export function paintEditors(state: State): void {
  for (const name of TEXTS) {
    const parts = name === "inputs" ? [state.inputs] : highlight(state[name]);
    byId(`${name}-copy`, HTMLElement).replaceChildren(...parts, "\n");
  }
  byId("inputs-hint", HTMLElement).textContent = HINTS[state.format];
}

export function showProblems(problems: Problem[]): void {
  for (const name of ["type", "options"]) {
    const own = problems.filter(({ field }) => field === name).slice(0, 5);
    area(name).setAttribute("aria-invalid", String(own.length > 0));
    byId(`${name}-problems`, HTMLElement).replaceChildren(...own.map(({ message }) => element("p", "issue", message)));
  }
}
