import { FORMATS } from "../formats.js";
import type { Problem, Reading, State } from "../messages.js";
import { byId, element } from "./dom.js";
import { highlight } from "./highlight.js";
import { formatOf } from "./state.js";

const TEXTS = ["type", "options", "inputs"] as const;
const NEEDS_SOURCE = ' To read PORT as port, add source: "env" to the options.';
const format = byId("format", HTMLSelectElement);
const automatic = new Option("Automatic", "auto");
format.append(automatic, ...Object.entries(FORMATS).map(([name, { label }]) => new Option(label, name)));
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
  for (const name of ["type", "options"] as const) {
    const lines = state[name].split("\n").map((line) => element("div", "", ...highlight(line), "\n"));
    byId(`${name}-copy`, HTMLElement).replaceChildren(...lines);
  }
  byId("inputs-copy", HTMLElement).textContent = `${state.inputs}\n`;
}

/** The menu's first entry names the format that was detected, also while another is chosen. */
export function showFormat({ detected, format: used, options: { source, keys } }: Reading): void {
  automatic.text = `Auto: ${FORMATS[detected].label}`;
  const advice = used === "env" && !source && keys !== "loose" ? NEEDS_SOURCE : "";
  byId("inputs-hint", HTMLElement).textContent = FORMATS[used].hint + advice;
}

export function showProblems(problems: Problem[]): void {
  for (const name of ["type", "options"]) {
    const own = problems.filter(({ field }) => field === name).slice(0, 5);
    const lines = [...byId(`${name}-copy`, HTMLElement).children];
    lines.forEach((copy, index) =>
      copy.classList.toggle(
        "marked",
        own.some(({ line }) => line === index + 1),
      ),
    );
    const messages = own.map(({ line, message }) => (line && lines.length > 1 ? `Line ${line}: ${message}` : message));
    area(name).setAttribute("aria-invalid", String(own.length > 0));
    byId(`${name}-problems`, HTMLElement).replaceChildren(...messages.map((message) => element("p", "issue", message)));
  }
}
