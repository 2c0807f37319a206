import {
  BRANDED_SCALARS,
  isScalar,
  partsOfDescription,
  presentOf,
  type Class,
  type Custom,
  type Description,
} from "../../describe/description.js";
import { Refusal } from "../../describe/refusal.js";
import { SCALARS } from "../../describe/scalars.js";
import { defineParser, takesOptions, type Context } from "../context.js";
import { emitFieldTests, emitPlainParser } from "./value-tests.js";
import { literal, member, pascalCase } from "../source.js";

export function emitCustom(context: Context, type: Class | Custom): string {
  return defineParser(context, type, type.kind === "custom" ? bodyOfCustom(context, type) : bodyOfClass(context, type));
}

function bodyOfCustom(context: Context, type: Custom): string {
  const { scope } = context;
  const parsers = layersOf(type)
    .map((layer) => registered(context, layer))
    .join(", ");
  const value = type.stack
    ? `${scope.helper("$customs")}(input, [${parsers}])`
    : `${scope.helper("$custom")}(input, ${parsers})`;
  return type.check
    ? `return ${emitPlainParser(context, type.check)}(${value}, fallback);`
    : `return ${value} ?? fallback;`;
}

function bodyOfClass(context: Context, type: Class): string {
  const { varying, method } = type;
  const parse = method ? `(text) => type.${method}(text)` : registered(context, type);
  // An instance whose type arguments cannot be checked does not pass through.
  const value = `${context.scope.helper("$custom")}(input, ${parse}${varying === "hidden" ? "" : ", type"})`;
  const start = `const type = ${classValueOf(context, type)};`;
  if (!Array.isArray(varying)) return `${start}\nreturn ${value} ?? fallback;`;
  return `${start}
    const value = ${value};
    // A getter may throw.
    try {
      if (value !== undefined && ${emitFieldTests(context, varying)}) return value;
    } catch {}
    return fallback;`;
}

/** An expression for the class that throws where it has no value, since every input would then pass for an invalid one. */
function classValueOf(context: Context, type: Class): string {
  const { name, isAmbient } = type;
  const asCustom = `Custom<${name}, "${name}">`;
  // In a cycle of CommonJS modules a class reads as undefined, and so does one that a package only declares.
  const message = isAmbient
    ? `the class ${name} is declared, but its module gives no such value. Parse ${asCustom} in its place, and register the parser for that type.`
    : `${name} is parsed before its module has run. Break the import cycle, or make the call later.`;
  return `${keyOf(context, type)} ?? ${context.scope.helper("$refuse")}(${literal(`inline-parse: ${message}`)})`;
}

/** One type for each of the names. */
function layersOf(type: Custom): Custom[] {
  return type.stack?.names.map((name) => ({ kind: "custom", name, isNumber: type.isNumber })) ?? [type];
}

/** The built-in parser checks what the registered one gives, so that ranges and brands still hold. */
export function emitOverridden(context: Context, type: Description, builtIn: string): string {
  const key = overrideKeyOf(context, type);
  const own = `${context.scope.helper("$override")}(input, ${key})`;
  const options = takesOptions(context, type) ? ", options" : "";
  // As for a class, a parser that is registered for a Temporal type alone decides on every input that is no object.
  if (isScalar(type) && SCALARS[type.kind].temporal) {
    const isOwn = `Object(input) !== input && ${context.scope.helper("$hasOverride")}(${key})`;
    return defineParser(context, type, `return ${isOwn} ? ${own} ?? fallback : ${builtIn}(input, fallback${options});`);
  }
  return defineParser(
    context,
    type,
    `const own = ${own};\nreturn own === undefined ? ${builtIn}(input, fallback${options}) : ${builtIn}(own, fallback);`,
  );
}

/** To 0.1.0, Node's `Blob` and `File` are classes like any other, so code that it compiled keys them by constructor. */
function overrideKeyOf({ scope }: Context, { kind, name }: Description): string {
  const key = literal(`~${name}`);
  return kind === "blob" || kind === "file" ? `${scope.helper("$globals")}[${literal(name)}] ?? ${key}` : key;
}

export function isOverridden({ overrides }: Context, type: Description): boolean {
  return isScalar(type) && (type.takesParser ?? overrides.includes(type.name));
}

/** Statements that throw for each parser that the type needs and nobody has registered, whatever the input. */
export function emitRegistrationChecks(context: Context, type: Description): string {
  const needy = partsOfDescription(type).filter((part) => part.kind === "custom" || part.kind === "class");
  const checks = needy
    .filter((part) => part.kind === "custom" || !part.method)
    .flatMap((part): (Class | Custom)[] => (part.kind === "custom" ? layersOf(part) : [part]))
    .map((part) => `${registered(context, part)};`);
  return [...new Set(checks)].join("\n");
}

export function emitRegister(context: Context, written: Description): string {
  const type = presentOf(written);
  const typeArguments = type.kind === "class" && type.typeArguments ? `, ${literal(type.typeArguments.key)}` : "";
  const body = `${context.scope.helper("$register")}(${registrationKeyOf(context, type)}, parse${typeArguments});`;
  return context.scope.define(
    `register${pascalCase(type.name)}`,
    takesOptions(context, type) ? "parse, options" : "parse",
    body,
  );
}

function registrationKeyOf(context: Context, type: Description): string {
  const ignored = (reason: string, remedy: string): Refusal =>
    new Refusal(`this parser would be ignored: ${reason}`, remedy);
  const wrap = 'register it for Custom<Base, "Name"> and parse that type';
  if (type.kind === "class" && type.method) {
    throw ignored(`${type.name} parses itself with its static ${type.method}`, `Change that method, or ${wrap}`);
  }
  if (type.kind === "class" || type.kind === "custom") return keyOf(context, type);
  // `Custom` over a union, such as a JSON value, is one custom type for each kind of member.
  if (type.kind === "union") {
    const [key, another] = new Set(type.members.map((part) => (part.kind === "custom" ? keyOf(context, part) : "")));
    if (key && another === undefined) return key;
  }
  if (type.branded) throw ignored("a brand is read as its base type", `To check it, ${wrap}`);
  const isBounded = type.kind === "text" || ("range" in type && BRANDED_SCALARS.get(type.name) !== type);
  if (!isScalar(type) || isBounded) throw ignored("the type is compiled from its parts", `Instead, ${wrap}`);
  if (isOverridden(context, type)) return overrideKeyOf(context, type);
  throw ignored(
    `${type.name} is built in`,
    `Add "overrides": ["${type.name}"] to the plugin's entry in tsconfig.json, or ${wrap}`,
  );
}

function registered(context: Context, type: Class | Custom): string {
  if (type.kind === "class" && type.varying === "hidden" && type.typeArguments) {
    const { key, shown } = type.typeArguments;
    const values = [keyOf(context, type), literal(`${type.name}<${shown}>`), literal(key)];
    return `${context.scope.helper("$registeredFor")}(${values.join(", ")})`;
  }
  const written = type.kind === "class" ? type.name : `Custom<…, ${literal(type.name)}>`;
  const keys = type.kind === "class" && type.keys?.length ? `, ${literal(type.keys.map(literal).join(" | "))}` : "";
  const key = type.kind === "class" && type.isAmbient ? classValueOf(context, type) : keyOf(context, type);
  return `${context.scope.helper("$registered")}(${key}, ${literal(written)}${keys})`;
}

/** A class is fetched on each use, since the top of the file runs before the class exists. */
export function keyOf({ scope, classes }: Context, type: Class | Custom): string {
  if (type.kind === "custom") return literal(`Custom:${type.stack?.outermost ?? type.name}`);
  const reach = classes.get(type.origin);
  if (reach?.from === "module") {
    const namespace = scope.namespaceOf(reach.specifier, "module");
    return reach.path.reduce(member, reach.isExportAssignment ? `(${namespace}.default ?? ${namespace})` : namespace);
  }
  if (reach?.from === "top-level") return `${scope.accessor(`class${pascalCase(type.name)}`, reach.path.join("."))}()`;
  return `options.classes.${scope.slotOf(type.origin)}()`;
}
