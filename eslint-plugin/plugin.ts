import type { ESLint, Linter, Rule } from "eslint";
import { manifest } from "../transformer/hosts/manifest.js";
import { clearType } from "./clear-type.js";
import { withEslint8 } from "./hosts/eslint-8.js";
import { withVueTemplates } from "./hosts/vue.js";
import { noRawParse } from "./no-raw-parse.js";
import { validCall } from "./valid-call.js";

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<"no-raw-parse" | "valid-call" | "clear-type", Rule.RuleModule>;
  configs: Record<"recommended" | "recommendedTypeChecked" | "strictTypeChecked", Linter.Config>;
}

const recommended: Linter.Config = {
  name: "inline-parse/recommended",
  rules: { "inline-parse/no-raw-parse": "error" },
};
const recommendedTypeChecked: Linter.Config = {
  name: "inline-parse/recommended-type-checked",
  rules: { ...recommended.rules, "inline-parse/valid-call": "error" },
};
const strictTypeChecked: Linter.Config = {
  name: "inline-parse/strict-type-checked",
  rules: { ...recommendedTypeChecked.rules, "inline-parse/clear-type": "error" },
};

const rules = {
  "no-raw-parse": withEslint8(withVueTemplates(noRawParse)),
  "valid-call": withEslint8(validCall),
  "clear-type": withEslint8(clearType),
};

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "inline-parse" },
  // typescript-eslint and ESLint describe the same rule object with incompatible types.
  rules: rules as unknown as Plugin["rules"],
  configs: { recommended, recommendedTypeChecked, strictTypeChecked },
};
for (const config of Object.values(plugin.configs)) config.plugins = { "inline-parse": plugin };

export default plugin;
