import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { classicCompiler } from "../transformer/compiler/classic.js";
import { planFile } from "../transformer/plan.js";
import { readSettings } from "../transformer/site/settings.js";
import { componentOf } from "./hosts/components.js";
import { docsUrlOf } from "./syntax.js";
import { typedFileOf, typescriptOf, typeServicesOf } from "./typing.js";

const messages = {
  buildError: "{{message}}",
  buildWarning: "{{message}}",
  needsTypes:
    "inline-parse/valid-call needs type information, from TypeScript 5.4 to 6. Parse this file with typescript-eslint and set languageOptions.parserOptions.projectService to true, or use the config `recommended` for it.",
};

export const validCall: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: "problem",
    docs: {
      description: "Report the calls that the inline-parse transformer cannot compile, or warns of",
      url: docsUrlOf("valid-call"),
    },
    messages,
    schema: [],
  },
  create: (context) => ({
    Program() {
      const { sourceCode, filename } = context;
      const services = typeServicesOf(sourceCode);
      if (!services) {
        // Config files and scripts in JavaScript are usually outside every tsconfig.
        const isUnrelated =
          /\.(?:[cm]?jsx?|vue|svelte|astro)$/.test(filename) && !/["']inline-parse["']/.test(sourceCode.text);
        if (!isUnrelated) context.report({ loc: { line: 1, column: 0 }, messageId: "needsTypes" });
        return;
      }
      const component = componentOf(sourceCode);
      const file = typedFileOf(sourceCode);
      if (!file) return;
      const compiler = classicCompiler(typescriptOf(file), services.program);
      const { errors = [], warnings = [] } = planFile(compiler, file, readSettings(compiler.options)) ?? {};
      for (const problem of [...errors, ...warnings]) {
        const { node: call, message } = problem;
        const messageId = errors.includes(problem) ? "buildError" : "buildWarning";
        const loc = component
          ? placeInComponent(services, call)
          : { start: sourceCode.getLocFromIndex(call.getStart()), end: sourceCode.getLocFromIndex(call.end) };
        if (loc) context.report({ loc, messageId, data: { message } });
      }
    },
  }),
};

/**
 * A component's parser gives TypeScript generated code, whose offsets are not the file's. Props and template variables
 * may have no type there though the build knows it, so only a call with a type argument is reported.
 */
function placeInComponent(
  services: ParserServicesWithTypeInformation,
  call: ts.Node,
): TSESTree.SourceLocation | undefined {
  if (!("typeArguments" in call && call.typeArguments) || !services.tsNodeToESTreeNodeMap.has(call)) return undefined;
  return services.tsNodeToESTreeNodeMap.get(call).loc;
}
