// How a record's parser gets the unparsed value of each field.
import { depthOf, presentOf, type RecordType } from "../describe/description.js";
import type { Context } from "./context.js";
import { emitLayout, takesPaths } from "./layout.js";
import { isInherited, literal, member, pascalCase } from "./source.js";

/** Past this width no engine optimises the direct reading, and its one long condition overflows the compiler's stack. */
const MAX_DIRECT_FIELDS = 200;

/** Statements that put each field's unparsed value in a variable of its own. */
export function emitReading(context: Context, type: RecordType, otherwise: string): string {
  const { fields } = type;
  const inputs = fields.map((_field, index) => `input${index}`);
  const general = `const fields = ${emitGeneral(context, type)};
    if (fields !== undefined) {
      ${[...inputs, "options"].map((input, index) => `${input} = fields[${index}];`).join("\n")}
    }
    ${otherwise}`;
  if (fields.length > MAX_DIRECT_FIELDS || fields.some(({ key }) => isInherited(key)))
    return `let ${inputs.join(", ")};\n${general}`;
  const hasNoKey = (holder: string): string =>
    `!(${fields.map(({ key }) => `${literal(key)} in ${holder}`).join(" || ")})`;
  return `let ${inputs.join(", ")}, isRead = false;
    // An object of no class is read directly, as long as it can inherit none of the keys. A getter or a proxy may throw.
    try {
      if (typeof input === "object" && input !== null${context.mayBeLoose ? ' && options?.keys !== "loose"' : ""}) {
        const base = Object.prototype, above = Object.getPrototypeOf(input);
        if (above === base ? ${hasNoKey("base")} : !above || (!Object.getPrototypeOf(above) && ${hasNoKey("above")})) {
          ${fields.map(({ key }, index) => `input${index} = ${member("input", key)};`).join("\n")}
          isRead = ${emitHasNoPaths(context, type)};
        }
      }
    } catch {}
    if (!isRead) {
      ${general}
    }`;
}

function emitGeneral(context: Context, type: RecordType): string {
  const { scope } = context;
  if (takesPaths(type)) return `${scope.helper("$paths")}(input, ${emitLayout(context, type)}, options)`;
  const keys = `[${type.fields.map(({ key }) => literal(key)).join(", ")}]`;
  if (!context.mayBeLoose) return `${scope.helper("$exactFields")}(input, ${keys}, options)`;
  const shared = `${scope.helper("$shape")}(${scope.define(`keysOf${pascalCase(type.name)}`, "", `return ${keys};`)})`;
  return `${scope.helper("$fields")}(input, ${shared}, options)`;
}

/** Keys need not be searched for paths where each list and record is evidently filled by its own. */
function emitHasNoPaths({ scope }: Context, { fields }: RecordType): string {
  const filled = fields.flatMap(({ type }, index) => {
    if (depthOf(type) === 0) return [];
    const isGiven = `!${scope.helper("$isMissing")}(input${index})`;
    return presentOf(type).kind === "sequence" ? isGiven : `typeof input${index} === "object" && ${isGiven}`;
  });
  return filled.length > 0 ? `(${filled.join(" && ")}) || !${scope.helper("$hasPathKeys")}(input)` : "true";
}
