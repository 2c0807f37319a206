import type { Choice, Description, Length, Scalar, Sequence } from "../../describe/description.js";
import { SCALARS } from "../../describe/scalars.js";
import { literal } from "../source.js";

const MAX_LISTED = 20;

/** The words for a type in an error message, after "expected". */
export function expectedOf(type: Description): string {
  switch (type.kind) {
    case "choice":
      return choiceOf(type);
    case "flags":
      return `flags joined by "," or "|", each ${choiceOf(type.members)}`;
    case "class":
    case "custom":
      return `a valid ${type.name}`;
    case "sequence":
      return sequenceOf(type);
    case "record":
      if (type.rest && type.fields.length === 0) return `an object whose values are each ${expectedOf(type.rest)}`;
      return `${type.name === "record" ? "an object" : type.name} with the fields ${listed(type.fields.map(({ key }) => key))}`;
    case "text":
      return textOf(type);
    case "union":
      return type.members.map(expectedOf).join(" or ");
    case "nullable":
      return expectedOf(type.present);
    default:
      return scalarOf(type);
  }
}

function scalarOf(type: Scalar): string {
  const { noun, isNumeric, unit } = SCALARS[type.kind];
  if (unit && type.range) return `${noun}${boundsOf(type)} ${unit} (${type.name})`;
  return isNumeric && type.name !== "number" ? `${noun}${boundsOf(type)} (${type.name})` : noun + boundsOf(type);
}

function textOf({ text, length }: Scalar): string {
  const checks = text?.checks ?? [];
  const nouns = checks.flatMap((check) => {
    if (check.kind === "url") return `an absolute URL${check.schemes ? ` (${check.schemes.join(" or ")})` : ""}`;
    return check.kind === "email" ? "an email address" : [];
  });
  const forms = checks.flatMap((check) => {
    if (check.kind === "pattern") return `/${check.source}/`;
    if (check.kind !== "template") return [];
    const names = check.placeholders.map((name) => (/^[A-Z]/.test(name) ? `\${${name}<string>}` : `\${${name}}`));
    return `\`${check.texts.map((fixed, index) => fixed + (names[index] ?? "")).join("")}\``;
  });
  const noun = [...(text?.base ? [scalarOf(text.base)] : []), ...nouns].join(" and ") || "text";
  return noun + countOf(length, "character") + (forms.length > 0 ? ` that matches ${forms.join(" and ")}` : "");
}

function countOf(length: Length | undefined, unit: string): string {
  if (!length) return "";
  const { min, max } = length;
  const count =
    max === undefined ? `at least ${min}` : min === max ? min : min === 0 ? `at most ${max}` : `${min} to ${max}`;
  return ` with ${count} ${unit}${(max ?? min) === 1 ? "" : "s"}`;
}

function boundsOf({ range }: Scalar): string {
  if (!range) return "";
  if (range.max === Infinity) return ` of at least ${range.min}`;
  return range.min === -Infinity ? ` of at most ${range.max}` : ` from ${range.min} to ${range.max}`;
}

function choiceOf({ name, options }: Choice): string {
  const spellings = options.map(({ value, names }) => {
    const text = typeof value === "string" ? literal(value) : String(value);
    return names.length > 0 ? `${names.join(", ")} (${text})` : text;
  });
  if (spellings.length < 2) return spellings[0] ?? "no value";
  return `${name === "choice" ? "" : `${name}, `}one of ${listed(spellings)}`;
}

function sequenceOf({ name, leading, required, rest, trailing, length }: Sequence): string {
  if (rest && leading.length + trailing.length === 0)
    return `a list of ${rest.name === "choice" ? expectedOf(rest) : rest.name}${countOf(length, "element")}`;
  const shortest = required + trailing.length;
  const count = rest
    ? `at least ${shortest}`
    : shortest < leading.length
      ? `${shortest} to ${leading.length}`
      : shortest;
  return `a list of length ${count}${name === "tuple" ? "" : ` (${name})`}`;
}

function listed(items: string[]): string {
  const more = items.length - MAX_LISTED;
  return `${items.slice(0, MAX_LISTED).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}
