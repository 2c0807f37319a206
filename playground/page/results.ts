import type { BuiltIn, Compiled, Format, Outcome, Row } from "../messages.js";
import { byId, element } from "./dom.js";
import { highlight } from "./highlight.js";

/** A long input wraps best between its fields. */
const MOST_BREAKS = 100;
const output = byId("output", HTMLElement);
const status = byId("status", HTMLElement);

export function showCode({ code, bytes }: Compiled): void {
  const count = (size: number): string => size.toLocaleString("en");
  byId("code", HTMLElement).replaceChildren(...highlight(code));
  byId("size", HTMLElement).textContent = `${count(bytes.minified)} bytes minified, ${count(bytes.gzipped)} gzipped`;
}

export function showRows({ call, builtIn }: Compiled, format: Format, inputs: string[], rows: Row[]): void {
  byId("our-call", HTMLElement).textContent = call;
  byId("built-in-call", HTMLElement).textContent = [...new Set(namesIn(builtIn))].join(", ");
  const shown = inputs.map((input) => (format === "text" ? JSON.stringify(input) : input));
  byId("rows", HTMLElement).replaceChildren(...rows.map((row, index) => rowOf(shown[index] ?? "", row)));

  const read = rows.filter(({ ours }) => ours.isValue).length;
  const summary = `${read} read, ${rows.length - read} refused. The built-in differs on ${rows.filter(differs).length}.`;
  status.textContent = rows.length > 0 ? summary : "Write an input to see its result.";
  output.className = "";
}

/** After a build error the last results stay, dimmed, so that the page does not jump while a person types. */
export function showFailure(message: string): void {
  status.textContent = message;
  output.className = "stale";
}

function namesIn(builtIn: BuiltIn): string[] {
  switch (builtIn.kind) {
    case "scalar":
      return [builtIn.name === "as" ? "a cast" : builtIn.name];
    case "list":
      return ["split", ...namesIn(builtIn.element)];
    case "tuple":
      return ["split", ...builtIn.elements.flatMap(namesIn)];
    case "record":
      return builtIn.fields.flatMap((field) => namesIn(field.builtIn));
  }
}

function differs({ ours, builtIn }: Row): boolean {
  if (ours.isValue) return ours.lines[0] !== builtIn.lines[0];
  return builtIn.isValue && builtIn.lines[0] !== "NaN" && builtIn.lines[0] !== "Invalid Date";
}

function rowOf(input: string, row: Row): HTMLElement {
  const pieces = input.split(/(?<=[&,])/, MOST_BREAKS);
  const breakable = pieces.length < MOST_BREAKS ? pieces.flatMap((piece) => [piece, element("wbr", "")]) : [input];
  const heading = element("th", "", element("code", "", ...breakable));
  heading.scope = "row";
  const builtIn = element("td", "built-in", ...contentOf(row.builtIn));
  if (differs(row)) builtIn.prepend(element("span", "differs", "differs"));
  return element("tr", "", heading, element("td", "ours", ...contentOf(row.ours)), builtIn);
}

function contentOf({ isValue, lines }: Outcome): HTMLElement[] {
  return lines.map((line) => (isValue ? element("code", "", ...highlight(line)) : element("p", "issue", line)));
}
