import { Refusal } from "../../describe/refusal.js";
import { CALL_NAMES, callsByOwnName } from "../../find/call-names.js";
import { VirtualText, type VirtualFile } from "./component.js";
import { requireInstalled } from "./installed.js";
import type { Block, VueCompiler } from "./vue-api.js";
import { readScript, type Script } from "./vue-script.js";
import { writeTemplate } from "./vue-template.js";

const DECLARATIONS = `
import type { Ref as __Ref } from "vue";
type __Unwrapped<T> = T extends __Ref<infer Value> ? Value : T;
type __Prop<Name> = Name extends keyof typeof __props ? (typeof __props)[Name] : any;
type __Entry<T> = 0 extends 1 & T ? any
  : T extends number ? [number, number]
  : T extends Iterable<infer Value> ? [Value, number]
  : [T[keyof T], string, number];
declare function __entriesOf<T>(source: T): __Entry<NonNullable<T>>[];
`;
/** The globals that Vue lets a template see, and the words that cannot name a constant. */
const NOT_OF_THE_COMPONENT = new Set(
  `Infinity undefined NaN isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
  Math Number Date Array Object Boolean String RegExp Map Set JSON Intl BigInt console Error Symbol
  await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof let new null return super switch this throw true try typeof var void while with
  yield`.split(/\s+/),
);

export function readVue(text: string, fileName: string): VirtualFile {
  // That module has had this API since Vue 3.4.
  const vue = requireInstalled("vue/compiler-sfc", fileName) as VueCompiler;
  // Vue keeps each tree by its text and options, and changes it as it compiles. Under this name, ours is not shared.
  const { script, scriptSetup, template } = vue.parse(text, {
    filename: `${fileName}.ts`,
    sourceMap: false,
  }).descriptor;
  const blocks = [script, scriptSetup].filter((block) => block !== null);
  const [plain, setup] = [readScript(vue, script), readScript(vue, scriptSetup)];
  const out = new VirtualText(text);
  for (const { loc } of blocks) {
    out.copy(loc.start.offset, loc.end.offset, false);
    out.write("\n;\n");
  }
  // Without <script setup>, a template sees no import, and so has no call.
  if (scriptSetup) writeSetup(out, template, plain, setup);
  if (!plain.hasDefaultExport) out.write("export default null as any;\n");
  return {
    code: out.code,
    spans: out.spans,
    isJsx: blocks.some(({ lang }) => lang?.endsWith("sx")),
    doubt: doubtOf(blocks, plain, setup),
    ...placeOfPrelude(script, scriptSetup),
  };
}

function writeSetup(out: VirtualText, template: Block | null, plain: Script, setup: Script): void {
  out.write(`${DECLARATIONS}const __props = ${setup.props ?? "{}"};\n`);
  for (const name of setup.generics) out.write(`type ${name} = __OnlyKnownToTheParent;\n`);
  if (!template) return;
  if ((template.lang ?? "html") !== "html" && callsByOwnName(template.content))
    throw new Refusal(`a call cannot be compiled in a template in ${template.lang}`, "Move it to the script");

  const body = new VirtualText(out.original);
  writeTemplate(body, template.ast?.children ?? []);
  const bindings = new Map([...plain.bindings, ...setup.bindings].map((binding) => [binding.name, binding]));
  // Every word is declared, which does no harm to one that is not a variable. Else `name` would be that of `window`.
  const words = new Set(body.code.match(/(?<![\p{ID_Continue}$])(?!__)[\p{ID_Start}_$][\p{ID_Continue}$]*/gu));
  let constants = "";
  for (const word of words) {
    const binding = bindings.get(word);
    // An auto-imported call is declared as a global.
    const isGlobal = NOT_OF_THE_COMPONENT.has(word) || CALL_NAMES.some((name) => name === word);
    if (binding ? !binding.mayBeRef : isGlobal) continue;
    out.write(`type __of_${word} = ${binding ? `__Unwrapped<typeof ${word}>` : `__Prop<"${word}">`};\n`);
    constants += `const ${word} = null as unknown as __of_${word};\n`;
  }
  out.write(`function __template() {\n${constants}`);
  writeTemplate(out, template.ast?.children ?? []);
  out.write("}\n");
}

/** A plain script runs once, and both `<script setup>` and the template see what it declares. */
function placeOfPrelude(
  script: Block | null,
  setup: Block | null,
): Pick<VirtualFile, "preludeAt" | "preludeWrap" | "secondPreludeAt"> {
  const inScript = script?.loc.start.offset;
  // The functions may name a class, which the plain script would not see.
  if (setup && /\bclass\s/.test(setup.content)) return { preludeAt: setup.loc.start.offset, secondPreludeAt: inScript };
  if (inScript !== undefined) return { preludeAt: inScript };
  return { preludeAt: 0, preludeWrap: [setup?.lang ? `<script lang="${setup.lang}">` : "<script>", "</script>"] };
}

function doubtOf(blocks: Block[], plain: Script, setup: Script): string | undefined {
  const hasJsDoc = ({ lang, content }: Block): boolean =>
    !lang?.startsWith("ts") && /@(?:type|param|returns?)\s*\{/.test(content);
  if (blocks.some(hasJsDoc)) return "the types in a component's JSDoc are not read, so the fallback's type is unknown";
  const twice = setup.bindings.find((own) =>
    plain.bindings.some(({ name, isImport }) => name === own.name && !(isImport && own.isImport)),
  );
  return twice && `both scripts declare ${twice.name}, so the fallback's type is unknown`;
}
