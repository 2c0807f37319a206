import type { Format } from "../formats.js";
import type { BuiltIn, Compiled, Outcome, Row } from "../messages.js";
import { shorten } from "../shorten.js";
import { byId, element } from "./dom.js";
import { highlight } from "./highlight.js";
import { showSize } from "./size.js";

const output = byId("output", HTMLElement);
const status = byId("status", HTMLElement);

// On a phone the top of the output stays in view, and the style needs its height for that.
new ResizeObserver(() => output.style.setProperty("--height", `${output.offsetHeight}px`)).observe(output);

export function showCode({ code, linkable }: Compiled): void {
  byId("code", HTMLElement).replaceChildren(...highlight(code));
  showSize(linkable);
}

export function showRows({ call, builtIn }: Compiled, format: Format, inputs: string[], rows: Row[]): void {
  byId("our-call", HTMLElement).textContent = call;
  byId("built-in-call", HTMLElement).textContent = [...new Set(namesIn(builtIn))].join(", ");
  const shown = inputs.map((input) => shorten(format === "text" ? JSON.stringify(input) : input));
  byId("rows", HTMLElement).replaceChildren(...rows.map((row, index) => rowOf(shown[index] ?? "", row)));

  const read = rows.filter(({ ours }) => ours.isValue).length;
  const differing = rows.filter(({ differs }) => differs).length;
  const summary = `${read} read, ${rows.length - read} refused. The built-in differs on ${differing}.`;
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

function rowOf(input: string, row: Row): HTMLElement {
  // A long input wraps best between its fields.
  const breakable = input.split(/(?<=[&,])/).flatMap((piece) => [piece, element("wbr", "")]);
  const heading = element("th", "", element("code", "", ...breakable));
  heading.scope = "row";
  const builtIn = element("td", "built-in", ...contentOf(row.builtIn));
  if (row.differs) builtIn.prepend(element("span", "differs", "differs"));
  return element("tr", "", heading, element("td", "ours", ...contentOf(row.ours)), builtIn);
}

function contentOf({ isValue, lines }: Outcome): HTMLElement[] {
  return lines.map((line) => (isValue ? element("code", "", ...highlight(line)) : element("p", "issue", line)));
}
