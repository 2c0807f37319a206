// Finds the uses of the built-ins, also through `globalThis`, an alias or destructuring.
import { CALL, CONSTRUCT, READ, ReferenceTracker, type TraceMap } from "@eslint-community/eslint-utils";
import type { TSESLint } from "@typescript-eslint/utils";
import {
  GLOBAL_OBJECTS,
  is,
  isWrittenOnce,
  unwrap,
  variableOf,
  withWrappers,
  type Node,
  type SourceCode,
} from "../syntax.js";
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

const traced = (form: Form, spelling: Spelling = form): TraceMap<Traced>[string] => ({
  [CALL]: { form, spelling },
  [READ]: { form, spelling },
});

const TRACE_MAP: TraceMap<Traced> = {
  parseInt: traced("parseInt"),
  parseFloat: traced("parseFloat"),
  Number: {
    ...traced("Number"),
    [CONSTRUCT]: { form: "Number", spelling: "new Number" },
    parseInt: traced("parseInt", "Number.parseInt"),
    parseFloat: traced("parseFloat", "Number.parseFloat"),
  },
  BigInt: traced("BigInt"),
  Boolean: traced("Boolean"),
  Date: { [CONSTRUCT]: { form: "new Date", spelling: "new Date" }, parse: traced("Date.parse") },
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
  const alias = variableOf(sourceCode, name);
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
  const variable = variableOf(sourceCode, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return true;
  const initial = is(definition.node, "VariableDeclarator") ? definition.node.init : null;
  return isWrittenOnce(variable) && initial !== null && isSurelyBuiltIn(sourceCode, initial, depth + 1);
}
