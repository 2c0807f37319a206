import { CALL, CONSTRUCT, READ, ReferenceTracker, type TraceMap } from "@eslint-community/eslint-utils";
import type { TSESLint } from "@typescript-eslint/utils";
import { findVariable, is, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import type { Form, Spelling } from "./forms.js";

interface Traced {
  form: Form;
  spelling: Spelling;
}

/** A call to a built-in, or an expression whose value is one. */
export interface Reference extends Traced {
  node: Node;
  isCall: boolean;
}

const GLOBAL_OBJECTS = ["globalThis", "window", "self", "global"];

const used = (form: Form, spelling: Spelling = form): TraceMap<Traced>[string] => ({
  [CALL]: { form, spelling },
  [READ]: { form, spelling },
});

const TRACE_MAP: TraceMap<Traced> = {
  parseInt: used("parseInt"),
  parseFloat: used("parseFloat"),
  Number: {
    ...used("Number"),
    [CONSTRUCT]: { form: "Number", spelling: "new Number" },
    parseInt: used("parseInt", "Number.parseInt"),
    parseFloat: used("parseFloat", "Number.parseFloat"),
  },
  BigInt: used("BigInt"),
  Boolean: used("Boolean"),
  Date: { [CONSTRUCT]: { form: "new Date", spelling: "new Date" }, parse: used("Date.parse") },
};

export function findReferences(sourceCode: SourceCode): Reference[] {
  const globalScope = sourceCode.scopeManager?.globalScope;
  if (!globalScope) return [];
  // The casts join two descriptions of the same scopes and nodes: ESLint's and typescript-eslint's.
  const tracker = new ReferenceTracker(globalScope as never, { globalObjectNames: GLOBAL_OBJECTS });
  // The tracker knows only declared globals, and most configs do not declare `window`.
  const undeclared = globalScope.through
    .filter(({ identifier }) => GLOBAL_OBJECTS.includes(identifier.name))
    .flatMap(({ identifier }) => [...tracker.iteratePropertyReferences(identifier as never, TRACE_MAP)]);

  return [...tracker.iterateGlobalReferences(TRACE_MAP), ...undeclared].flatMap(
    ({ node: found, type, info }): Reference[] => {
      const node = found as Node;
      if (type !== READ) return [{ ...info, node, isCall: true }];
      return withAliases(sourceCode, node, new Set()).map((read) => ({ ...info, node: read, isCall: false }));
    },
  );
}

/** The tracker follows an alias to its calls, but not to the places where it is passed on. */
function withAliases(sourceCode: SourceCode, node: Node, seen: Set<TSESLint.Scope.Variable>): Node[] {
  const { parent } = withWrappers(node);
  const name = is(node, "Property") ? node.value : is(parent, "VariableDeclarator") ? parent.id : undefined;
  const alias = is(name, "Identifier") ? findVariable(sourceCode.getScope(name), name) : null;
  if (!alias || seen.has(alias)) return [node];
  seen.add(alias);
  return alias.references
    .filter((reference) => reference.isRead())
    .flatMap(({ identifier }) => withAliases(sourceCode, identifier, seen));
}

/** Whether the expression is always the built-in, and can be dropped. `flag ? Number : String` is not. */
export function isSurelyBuiltIn(sourceCode: SourceCode, expression: Node, depth = 0): boolean {
  const node = unwrap(expression);
  if (is(node, "MemberExpression")) return isSurelyBuiltIn(sourceCode, node.object, depth);
  if (!is(node, "Identifier") || depth > 8) return false;
  const variable = findVariable(sourceCode.getScope(node), node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return true;
  const isWrittenOnce = variable.references.filter((reference) => reference.isWrite()).length === 1;
  const initial = is(definition.node, "VariableDeclarator") ? definition.node.init : null;
  return isWrittenOnce && initial !== null && isSurelyBuiltIn(sourceCode, initial, depth + 1);
}
