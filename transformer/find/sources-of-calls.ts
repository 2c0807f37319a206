// Which files can change what a file's calls compile to, by an edit that leaves their imports and re-exports alone.
// It goes by words, and so errs toward more. A statement counts as a whole once anything that it declares is named.
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { dependenciesOf } from "../compiler/modules.js";
import { is, isAnyOf, partsOf, type Invocation } from "../compiler/syntax.js";
import { hasHiddenCalls, namesCall } from "./call-names.js";

const TAKES_INPUT = /\b(?:to|tryTo|toOrThrow|canParse)$/;

export function sourcesOfCalls(compiler: Compiler, file: ts.SourceFile, calls: Invocation[]): string[] {
  if (hasHiddenCalls(compiler)) return dependenciesOf(compiler, file);
  const isImport = (statement: ts.Statement): boolean => isAnyOf(compiler, statement, "ImportDeclaration");
  const texts = file.statements.flatMap((statement) => (isImport(statement) ? [] : seedsOf(statement, calls)));
  const named = new Set(texts.flatMap(wordsOf));
  const variables = file.statements.flatMap((statement) => variablesOf(compiler, statement));
  const left = new Map(file.statements.map((statement) => [statement, triggersOf(compiler, statement, variables)]));
  for (let size = -1; size < named.size;) {
    size = named.size;
    for (const [statement, triggers] of left) {
      if (triggers && !triggers.some((word) => named.has(word))) continue;
      left.delete(statement);
      texts.push(statement.getText());
      // An import names only what it declares.
      if (!isImport(statement)) for (const word of wordsOf(statement.getText())) named.add(word);
    }
  }
  const text = texts.join("\n");
  return dependenciesOf(compiler, file, (specifier) => text.includes(specifier));
}

/** A call with a type argument depends on neither its input nor its place, unless that declares something that it names. */
function seedsOf(statement: ts.Statement, calls: Invocation[]): string[] {
  const whole = statement.getText();
  const typed = calls.filter((call) => call.typeArguments && call.pos >= statement.pos && call.end <= statement.end);
  const seeds = typed.flatMap((call) => {
    const input = TAKES_INPUT.test(call.expression.getText()) ? call.arguments?.[0] : undefined;
    const [text, start] = [call.getText(), call.getStart()];
    return input ? [text.slice(0, input.pos - start), text.slice(input.end - start)] : [text];
  });
  const rest = seeds.reduce((text, seed) => text.replace(seed, " "), whole);
  const named = new Set(seeds.flatMap(wordsOf));
  return namesCall(rest) || wordsOf(rest).some((word) => named.has(word)) ? [whole] : seeds;
}

/** The words that make a statement count, or `undefined` if it always does. */
function triggersOf(compiler: Compiler, statement: ts.Statement, variables: string[]): string[] | undefined {
  const words = wordsOf(statement.getText());
  if (isAnyOf(compiler, statement, "ImportDeclaration")) {
    return wordsOf(statement.getText().replace(/["'].*/s, "")).filter(
      (word) => !/^(?:import|type|as|from)$/.test(word),
    );
  }
  if (words.includes("declare") || words.includes("var")) return undefined;
  const name = partsOf(statement).name?.getText();
  // Any statement that runs can narrow a variable, or add a property to a function.
  const touched = isAnyOf(compiler, statement, "FunctionDeclaration")
    ? []
    : words.filter((word) => variables.includes(word));
  return [...(name ? [name] : []), ...touched];
}

function variablesOf(compiler: Compiler, statement: ts.Statement): string[] {
  if (is(compiler, statement, "VariableStatement"))
    return statement.declarationList.declarations.flatMap(({ name }) => wordsOf(name.getText()));
  return isAnyOf(compiler, statement, "FunctionDeclaration") ? wordsOf(partsOf(statement).name?.getText() ?? "") : [];
}

function wordsOf(text: string): string[] {
  return text.match(/(?<![\w$])[a-z_$\u0080-\uffff][\w$\u0080-\uffff]*/gi) ?? [];
}
