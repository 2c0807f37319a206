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
      ${context.mayBeLoose && !takesPaths(type) ? emitLooseReading(context, type) : ""}
    } catch {}
    if (!isRead) {
      ${general}
    }`;
}

/** The runtime still says which key fills which field. A load that always meets one key is faster than its shared one. */
function emitLooseReading(context: Context, type: RecordType): string {
  const loads = type.fields.map(
    (_field, index) => `input${index} = keys[${index}] === undefined ? undefined : input[keys[${index}]];`,
  );
  const find = `${context.scope.helper("$looseKeys")}(input, ${emitSharedKeys(context, type)})`;
  return `const keys = options?.keys === "loose" && ${find};
    if (keys) {
      ${loads.join("\n")}
      isRead = true;
    }`;
}

function emitGeneral(context: Context, type: RecordType): string {
  const { scope } = context;
  if (takesPaths(type)) return `${scope.helper("$paths")}(input, ${emitLayout(context, type)}, options)`;
  if (!context.mayBeLoose) return `${scope.helper("$exactFields")}(input, ${keyListOf(type)}, options)`;
  return `${scope.helper("$fields")}(input, ${emitSharedKeys(context, type)}, options)`;
}

/** Always the same array, on which the runtime keeps what it has learnt of loose keys. */
function emitSharedKeys({ scope }: Context, type: RecordType): string {
  const make = scope.define(`keysOf${pascalCase(type.name)}`, "", `return ${keyListOf(type)};`);
  return `${scope.helper("$shape")}(${make})`;
}

function keyListOf({ fields }: RecordType): string {
  return `[${fields.map(({ key }) => literal(key)).join(", ")}]`;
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
