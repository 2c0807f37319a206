// What a record's parser must know of its type to follow key paths.
import { depthOf, presentOf, type Description, type RecordType } from "../describe/description.js";
import type { Context } from "./context.js";
import { literal, pascalCase } from "./source.js";

export function takesPaths({ fields }: RecordType): boolean {
  return fields.some(({ type }) => depthOf(type) > 0);
}

/** An expression for the type's `Layout`. */
export function emitLayout(context: Context, type: Description): string {
  const { scope } = context;
  const present = presentOf(type);
  if (depthOf(type) === 0) return "{}";
  const inner = (part: Description): string => emitLayout(context, part);
  return scope.once(type, "layout", () => {
    const facts = [`kind: ${literal(present.kind)}`];
    if (type.kind === "nullable") facts.push(`absent: ${literal(type.absent)}`);
    if (present.kind === "union") facts.push(`members: [${present.members.map(inner).join(", ")}]`);
    if (present.kind === "sequence" && present.rest?.kind === "nullable")
      facts.push(`rest: { absent: ${literal(present.rest.absent)} }`);
    if (present.kind !== "record") return `{ ${facts.join(", ")} }`;

    const fields = present.fields.map(
      (field) => `[${literal(field.key)}, ${inner(field.type)}${field.isOptional ? ", true" : ""}]`,
    );
    facts.push(`fields: [${fields.join(", ")}]`, ...(present.rest ? ["rest: {}"] : []));
    const make = scope.define(`layoutOf${pascalCase(type.name)}`, "", `return { ${facts.join(", ")} };`);
    return `${scope.helper("$shape")}(${make})`;
  });
}
