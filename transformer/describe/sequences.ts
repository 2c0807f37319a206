import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { elementsOf } from "../compiler/types.js";
import type { Sequence } from "./description.js";
import type { DescribeInner } from "./place.js";

export function describeSequence(compiler: Compiler, type: ts.Type, inner: DescribeInner): Sequence | undefined {
  const { checker, ElementFlags } = compiler;
  const isList = checker.isArrayType(type);
  if (!isList && !checker.isTupleType(type)) return undefined;
  const flags = isList ? [ElementFlags.Rest] : compiler.elementFlagsOf(type);
  const sequence: Sequence = { kind: "sequence", name: "tuple", leading: [], required: 0, trailing: [] };
  for (const [index, elementType] of elementsOf(compiler, type).slice(0, flags.length).entries()) {
    const flag = flags[index] ?? ElementFlags.Required;
    const element = inner("[]", elementType);
    if (flag & ElementFlags.Variable) sequence.rest = element;
    else if (sequence.rest) sequence.trailing.push(element);
    else sequence.leading.push(element);
    if (flag & ElementFlags.Required && !sequence.rest) sequence.required++;
  }
  return { ...sequence, name: compiler.aliasOf(type)?.name ?? (isList ? `${sequence.rest?.name} list` : "tuple") };
}
