import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { ROOT } from "../support/files.js";

const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

test.each([
  ["transformer/project/project.ts", "../hosts/manifest.js", 1],
  ["transformer/emit/call.ts", "../plan.js", 1],
  ["transformer/plan.ts", "./apply/diagnostics.js", 1],
  ["transformer/emit/call.ts", "../site/site.js", 0],
  ["runtime/text.ts", "node:util", 1],
])("ESLint holds the direction of imports: %s to %s", async (filePath, specifier, count) => {
  const [{ messages }] = await eslint.lintText(`import "${specifier}";`, { filePath });
  expect(messages.filter(({ ruleId }) => ruleId === "no-restricted-imports")).toHaveLength(count);
});
