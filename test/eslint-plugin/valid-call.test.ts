import { validCall } from "../../eslint-plugin/valid-call.js";
import { compile } from "../support/compile.js";
import { typed, untyped } from "./rule-tester.js";

const IMPORT =
  'import { register, reified, to, tryTo, type Int, type Pattern, type Reified, type WithDefault } from "inline-parse";\n';
const REFUSED = [
  'tryTo<any>("");',
  'to<"a" | "b">("");',
  "[].map(to as never);",
  'tryTo<{ run(): void }>("");',
  'tryTo<WithDefault<Int, "x">>("");',
  'tryTo<Pattern<"(">>("");',
  "register<Int>(() => 1);",
  'const read = <T,>(type: Reified<T> = reified()) => type.tryTo(""); read<any>();',
];

typed.run("valid-call", validCall, {
  valid: [`${IMPORT}to<Int>("1", 0);`, 'const to = <T,>(text: string) => text; to<any>("");'],
  invalid: REFUSED.map((call) => ({
    code: IMPORT + call,
    errors: [{ messageId: "buildError", line: 2, data: { message: compile(IMPORT + call).errors[0].message } }],
  })),
});

untyped.run("valid-call without types", validCall, {
  valid: [{ code: "export default [];", filename: "eslint.config.js" }],
  invalid: [{ code: `${IMPORT}to<Int>("1", 0);`, errors: [{ messageId: "needsTypes" }] }],
});

typed.run("valid-call with the build's warnings", validCall, {
  valid: [`${IMPORT}export const read = async (text: Promise<string>) => tryTo<Int>(await text);`],
  invalid: [
    {
      code: `${IMPORT}export const read = (text: Promise<string>) => tryTo<Int>(text);`,
      errors: [{ messageId: "buildWarning", line: 2 }],
    },
  ],
});
