// Which calls may be given a locale or a zone. Only those pay for the code that reads one, so each test errs toward "may".
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";
import { alternativesOf } from "../compiler/types.js";

const MAX_ALIASES = 8;

/**
 * A type cannot rule a key out, since a value may have more keys than its type says. Only the object literal can, when it
 * is in sight: at the call, or behind constants whose types allow nobody to add the key later.
 */
export function mayHaveOption(compiler: Compiler, options: ts.Node | undefined, key: string, depth = 0): boolean {
  if (!options) return false;
  if (depth > MAX_ALIASES) return true;
  if (isWrapper(compiler, options)) return mayHaveOption(compiler, options.expression, key, depth);
  if (is(compiler, options, "ObjectLiteralExpression")) {
    return options.properties.some((property) => {
      if (isSpread(compiler, property)) return mayHaveOption(compiler, property.expression, key, depth + 1);
      return [key, "__proto__", undefined].includes(nameOf(compiler, partsOf(property).name));
    });
  }
  if (!is(compiler, options, "Identifier")) return true;
  const [symbol] = compiler.targetsOf([options]);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  if (!symbol || !declaration) return options.text !== "undefined";
  const { initializer } = partsOf(declaration);
  const isConstant =
    isAnyOf(compiler, declaration, "VariableDeclaration") && declaration.parent.flags & compiler.NodeFlags.Const;
  if (!isConstant || !initializer || allowsKey(compiler, symbol, key)) return true;
  return mayHaveOption(compiler, initializer, key, depth + 1);
}

function allowsKey(compiler: Compiler, symbol: ts.Symbol, key: string): boolean {
  const { checker, TypeFlags } = compiler;
  return alternativesOf(compiler, checker.getTypeOfSymbol(symbol)).some(
    (type) =>
      (type.flags & TypeFlags.Any) !== 0 ||
      checker.getPropertyOfType(type, key) !== undefined ||
      checker.getIndexInfosOfType(type).length > 0,
  );
}

function isWrapper(compiler: Compiler, node: ts.Node): node is ts.AsExpression {
  return isAnyOf(compiler, node, "ParenthesizedExpression", "AsExpression", "SatisfiesExpression", "NonNullExpression");
}

function isSpread(compiler: Compiler, node: ts.Node): node is ts.SpreadAssignment {
  return isAnyOf(compiler, node, "SpreadAssignment");
}
