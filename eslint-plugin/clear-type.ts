import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { classicCompiler } from "../transformer/compiler/classic.js";
import { planFile } from "../transformer/plan.js";
import { readSettings } from "../transformer/site/settings.js";
import { componentOf, statementsOf } from "./hosts/components.js";
import { checkDestination, destinationOf } from "./intended-type/destination.js";
import { checkFallback } from "./intended-type/fallback.js";
import { printIntendedType, TypeNames } from "./intended-type/print.js";
import { propertyTypeOf, type Finding, type IntendedType, type Tools } from "./intended-type/types.js";
import { docsUrlOf, is, lineEndOf, type SourceCode } from "./syntax.js";
import { typedFileOf, typescriptOf, typeServicesOf } from "./typing.js";

const messages = {
  narrowed:
    "The fallback is narrowed, so this parses only {{inferred}}, not all of its declared type. Give a type argument.",
  lostBrand: "The fallback has lost a brand, so this parses any {{inferred}}. Give a type argument.",
  constNumbers: "The fallback comes from `as const`, so this parses only {{inferred}}. Give a type argument.",
  throughCallback: "This parses any {{inferred}}, but the result ends up in a branded type. Give a type argument.",
  useType: "Parse as {{type}}.",
};

export const clearType: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: "problem",
    docs: {
      description: "Ask for a type argument where the inferred type is probably not meant",
      url: docsUrlOf("clear-type"),
    },
    hasSuggestions: true,
    messages,
    schema: [],
  },
  create: (context) => ({
    Program() {
      const { sourceCode, filename } = context;
      const services = typeServicesOf(sourceCode);
      // JavaScript has no type arguments, and missing type information is for valid-call to report.
      if (!services || /\.[cm]?jsx?$/.test(filename)) return;
      const file = typedFileOf(sourceCode);
      if (!file || componentOf(sourceCode)?.isTypeScript === false) return;
      const tools: Tools = { typescript: typescriptOf(file), checker: services.program.getTypeChecker() };
      const compiler = classicCompiler(tools.typescript, services.program);
      const plan = planFile(compiler, file, readSettings(compiler.options));
      for (const { call, addedArguments } of plan?.edits ?? []) {
        if (!call || !tools.typescript.isCallExpression(call)) continue;
        // Of the package's own calls that compile, only `to` has a second argument and no type argument.
        const position = addedArguments ? fallbackPositionIn(tools, call) : 1;
        const fallback = call.arguments[position];
        if (!fallback || call.typeArguments || plan?.errors.some(({ node }) => node === call)) continue;
        const inferred = inferredAt(tools, call, position);
        const finding = inferred && findIntendedType(tools, call, fallback, inferred);
        const node = services.tsNodeToESTreeNodeMap.get(call);
        if (!finding || !is(node, "CallExpression")) continue;
        const names = new TypeNames(tools, call);
        const type = printIntendedType(tools, names, finding.intended);
        const fix: TSESLint.ReportFixFunction = (fixer) => [
          ...[...names.added].map(([module, added]) => addImport(fixer, sourceCode, module, added)),
          fixer.insertTextBefore(openingParenthesisOf(sourceCode, node), `<${type}>`),
        ];
        context.report({
          node,
          messageId: finding.reason,
          data: { inferred: tools.checker.typeToString(inferred) },
          suggest: type ? [{ messageId: "useType", data: { type }, fix }] : [],
        });
      }
    },
  }),
};

/** The index of the fallback in a wrapper such as `setting<T>(name, fallback: T, type?: Reified<T>): T`, or -1. */
function fallbackPositionIn({ typescript: t, checker }: Tools, call: ts.CallExpression): number {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || t.isJSDocSignature(declaration)) return -1;
  const [only, second] = declaration.typeParameters ?? [];
  const name = only?.name.text;
  if (!name || second || ![name, `NoInfer<${name}>`].includes(declaration.type?.getText() ?? name)) return -1;
  const types = declaration.parameters.map(({ type }) => type?.getText());
  return types.some((type) => type?.endsWith(`Reified<${name}>`)) ? types.indexOf(name) : -1;
}

function inferredAt({ checker }: Tools, call: ts.CallExpression, position: number): ts.Type | undefined {
  const parameter = checker.getResolvedSignature(call)?.parameters[position];
  return parameter && checker.getTypeOfSymbol(parameter);
}

function findIntendedType(
  tools: Tools,
  call: ts.CallExpression,
  fallback: ts.Expression,
  inferred: ts.Type,
): Finding | undefined {
  const finding = checkDestination(tools, call, inferred) ?? checkFallback(tools, fallback, inferred);
  // If the result goes to a place that would not accept the wider type, the narrow one was intended.
  return finding && isAssignable(tools, finding.intended, destinationOf(tools, call)) ? finding : undefined;
}

function isAssignable(tools: Tools, intended: IntendedType, expected: ts.Type | undefined): boolean {
  if (!expected) return true;
  if ("type" in intended) return tools.checker.isTypeAssignableTo(intended.type, expected);
  if ("element" in intended) return isAssignable(tools, intended.element, expected.getNumberIndexType());
  return [...intended.fields].every(([{ name }, inner]) =>
    isAssignable(tools, inner, propertyTypeOf(tools, expected, name)),
  );
}

function openingParenthesisOf(sourceCode: SourceCode, call: TSESTree.CallExpression): TSESTree.Token | TSESTree.Node {
  return sourceCode.getTokenAfter(call.callee, ({ value }) => value === "(") ?? call;
}

function addImport(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  module: string,
  added: string[],
): TSESLint.RuleFix {
  const body = statementsOf(sourceCode);
  const imports = body.filter((statement) => is(statement, "ImportDeclaration"));
  for (const { source, specifiers, importKind } of imports) {
    const last = specifiers.at(-1);
    if (source.value !== module || !is(last, "ImportSpecifier")) continue;
    return fixer.insertTextAfter(
      last,
      added.map((name) => `, ${importKind === "type" ? "" : "type "}${name}`).join(""),
    );
  }
  const [model] = imports;
  const quote = model?.source.raw.charAt(0) ?? '"';
  const semicolon = !model || sourceCode.getText(model).endsWith(";") ? ";" : "";
  const lineEnd = lineEndOf(sourceCode);
  const text = `import type { ${added.join(", ")} } from ${quote}${module}${quote}${semicolon}`;
  if (model) return fixer.insertTextAfter(model, lineEnd + text);
  return fixer.insertTextBefore(body[0] ?? sourceCode.ast, text + lineEnd);
}
