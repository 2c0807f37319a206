import type { BuiltIn, Compiled, Outcome, Reading, Results, Row } from "../messages.js";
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

export function showResults({ call, builtIn }: Compiled, { format }: Reading, results: Results): void {
  const { rows, lastLine, jsonSchema } = results;
  const builtIns = new Set([...(format === "csv" ? ["split"] : []), ...namesIn(builtIn)]);
  byId("our-call", HTMLElement).textContent = call;
  byId("built-in-call", HTMLElement).textContent = [...builtIns].join(", ");
  byId("rows", HTMLElement).replaceChildren(...rows.map(rowOf));
  byId("json-schema", HTMLElement).replaceChildren(...contentOf(jsonSchema));

  const read = rows.filter(({ ours }) => ours.isValue).length;
  const differing = rows.filter(({ differs }) => differs).length;
  const extent = lastLine ? ` up to line ${lastLine}` : "";
  const summary = `${read} read, ${rows.length - read} refused${extent}. The built-in differs on ${differing}.`;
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

function rowOf(row: Row): HTMLElement {
  // A long input wraps best between its fields.
  const breakable = row.input.split(/(?<=[&,])/).flatMap((piece) => [piece, element("wbr", "")]);
  const heading = element("th", "", element("code", "", ...breakable));
  heading.scope = "row";
  const builtIn = element("td", "built-in", ...contentOf(row.builtIn));
  if (row.differs) builtIn.prepend(element("span", "differs", "differs"));
  const ours = element("td", "ours", ...contentOf(row.ours));
  if (row.note) ours.append(noteOf(row.note));
  return element("tr", "", heading, ours, builtIn);
}

function noteOf(note: Outcome): HTMLElement {
  if (!note.isValue) return element("div", "note", ...contentOf(note));
  return element("div", "note", element("p", "hint", "toQuery writes"), element("code", "", ...note.lines));
}

function contentOf({ isValue, lines }: Outcome): HTMLElement[] {
  return lines.map((line) => (isValue ? element("code", "", ...highlight(line)) : element("p", "issue", line)));
}
