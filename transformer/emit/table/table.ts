// The code of `readTable` and `streamTable`: a function that makes a row's value from the bounds of its cells. It gives
// each cell the value of its own parser, and hands those that the parser refuses to the walker.
import { depthOf, type Description } from "../../describe/description.js";
import { Refusal } from "../../describe/refusal.js";
import { mayHave, type Context } from "../context.js";
import { emitReader } from "../shapes/reader.js";
import { emitFields, emitShape, emitShared, isFlat, objectOf } from "../shapes/shape.js";
import { pascalCase } from "../source.js";
import { holdsRecords } from "../structures/fast-path.js";
import { emitResult } from "../structures/record.js";
import { emitCell } from "./cell.js";

/** An expression for the result of the call. */
export function emitTable(context: Context, helper: "$readTable" | "$streamTable"): string {
  const { scope, site } = context;
  const { type } = site;
  const members = type.kind === "union" ? type.members : [type];
  if (!["record", "sequence"].some((kind) => members.every((member) => member.kind === kind))) {
    throw new Refusal(
      `${site.name} reads each row as a record or as a tuple, and ${type.name} is not one of these`,
      `Give the type of one row, as in ${site.name}<{ id: Int }>(…) or ${site.name}<[Int]>(…)`,
    );
  }
  const layout = objectOf({
    shape: emitRowShape(context, type),
    reader: emitReader(context),
    readCells: emitRow(context, type),
  });
  return `${scope.helper(helper)}(${layout}, input, options)`;
}

/** Where each field is sure to have one column at most, the walker never reads a whole row, and that code is left out. */
function emitRowShape(context: Context, type: Description): string {
  if (type.kind !== "record" || type.rest || !isFlat(type) || mayHave(context, "fields"))
    return emitShape(context, type);
  return emitShared(context, `columnsOf${pascalCase(type.name)}`, `return { fields: ${emitFields(context, type)} };`);
}

/** Only a row whose cells are all declared, each for one field or element, has such a function. */
function emitRow(context: Context, type: Description): string | undefined {
  if (type.kind === "record" && !type.rest && !type.fields.some((field) => holdsRecords(field.type))) {
    const types = type.fields.map((field) => field.type);
    return defineRow(context, types, emitResult(context, type));
  }
  if (type.kind !== "sequence" || type.rest) return undefined;
  const { leading, required } = type;
  const array = `[${leading.map((_, index) => `value${index}`).join(", ")}]`;
  const withoutMissing = `const result = ${array};
    while (result.length > ${required} && result[result.length - 1] === undefined) result.pop();
    return result;`;
  return defineRow(context, leading, required < leading.length ? withoutMissing : `return ${array};`);
}

function defineRow(context: Context, types: Description[], result: string): string {
  const { scope, site } = context;
  const walked = `${scope.helper("$tableCell")}(rows, column)`;
  const text = `${scope.helper("$textIn")}(scanner, start, end)`;
  // A cell that is listed may be valid too. Once it is empty, only the walker takes it.
  const unlist = `if (column.options.missing && ${scope.helper("$isListedAsMissing")}(${text}, column.options)) end = start;`;
  const steps = types.map((type, index) => {
    if (depthOf(type) > 0) return `column = columns[${index}];\nconst value${index} = ${walked};`;
    return `column = columns[${index}], start = bounds[column.slot], end = bounds[column.slot + 1];
      ${mayHave(context, "missing") ? unlist : ""}
      ${emitCell(context, type, `value${index}`, text, walked)}`;
  });
  const body = `const { scanner, columns } = rows, { codes, bounds } = scanner;
    let column, start, end, options;
    ${steps.join("\n")}
    if (rows.isRefused) return undefined;
    ${result}`;
  return scope.define(`readRowOf${pascalCase(site.type.name)}`, "rows", body);
}
