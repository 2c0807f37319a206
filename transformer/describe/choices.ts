import type ts from "typescript";
import type { Compiler, Literal } from "../compiler/compiler.js";
import { is, nameOf } from "../compiler/syntax.js";
import { cachedPerCompiler } from "../compiler/types.js";
import type { Choice, Option } from "./description.js";
import { compare } from "./order.js";

interface EnumFacts {
  name: string;
  namesByValue: Map<Literal, string[]>;
}

export function isLiteral({ TypeFlags }: Compiler, type: ts.Type): boolean {
  const flags = TypeFlags.StringLiteral | TypeFlags.NumberLiteral | TypeFlags.BigIntLiteral | TypeFlags.BooleanLiteral;
  return (type.flags & flags) !== 0;
}

export function describeLiteral(compiler: Compiler, type: ts.Type): Choice {
  const value = compiler.literalOf(type);
  const owner = enumOf(compiler, type);
  const option: Option = { value, names: owner?.namesByValue.get(value) ?? [] };
  return { kind: "choice", name: owner?.name ?? "choice", options: [option] };
}

/** The enum that has `type` as a member. */
export function enumOf(compiler: Compiler, type: ts.Type): EnumFacts | undefined {
  const symbol = type.flags & compiler.TypeFlags.EnumLiteral ? type.getSymbol() : undefined;
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  const owner = is(compiler, declaration, "EnumMember") ? declaration.parent : declaration;
  return is(compiler, owner, "EnumDeclaration") ? readEnum(compiler, owner) : undefined;
}

// Members that share a value share one type, so their names can only be found in the declarations.
const readEnum = cachedPerCompiler((compiler: Compiler, declaration: ts.EnumDeclaration): EnumFacts => {
  const symbol = compiler.checker.getSymbolAtLocation(declaration.name);
  const namesByValue = new Map<Literal, string[]>();
  for (const part of symbol ? compiler.declarationsOf(symbol) : [declaration]) {
    for (const member of is(compiler, part, "EnumDeclaration") ? part.members : []) {
      const value = compiler.checker.getConstantValue(member);
      const name = nameOf(compiler, member.name);
      if (value !== undefined && name !== undefined)
        namesByValue.set(value, [...(namesByValue.get(value) ?? []), name]);
    }
  }
  return { name: declaration.name.text, namesByValue };
});

/** Joins choices into one, sorted, because the order of a union's members differs between TypeScript versions. */
export function mergeChoices(choices: Choice[]): Choice {
  const namesByValue = new Map<Literal, Set<string>>();
  for (const { value, names } of choices.flatMap((choice) => choice.options)) {
    namesByValue.set(value, new Set([...(namesByValue.get(value) ?? []), ...names]));
  }
  const options = [...namesByValue]
    .map(([value, names]): Option => ({ value, names: [...names].sort() }))
    .sort((left, right) => compare(typeof left.value, typeof right.value) || compare(left.value, right.value));
  const [name = "choice", otherName] = new Set(choices.map((choice) => choice.name));
  const isBranded = choices.some((choice) => choice.branded);
  return { kind: "choice", name: otherName ? "choice" : name, options, ...(isBranded && { branded: true }) };
}
