// Tells whether text comes from outside the program or from a regular expression, by matching its path (see paths.ts).
import { is, stringifiedValueOf, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import type { RawParse } from "./forms.js";
import { EMPTY, LITERAL, pathsOf } from "./paths.js";

const KEY = String.raw`\.(?!length$|size$)[\w$*]+`;
const GET = String.raw`\.get\(\)`;
const GLOBAL = String.raw`^(?:(?:globalThis|window|self|global)\.)?`;
const NAMED = String.raw`(?:^|^local:|\.)`;
const REQUEST = String.raw`(?:${NAMED}(?:_?req|request|ctx)|<\w*Request>|<IncomingMessage>)(?:\.raw)?`;
/** What the routers of Vue, Next and Astro know of the address. */
const ROUTE = String.raw`${NAMED}(?:\$route|useRouter?\(\)|Astro)`;

const ending = (...patterns: string[]): RegExp => new RegExp(`(?:${patterns.join("|")})$`);

/** Each source of outside text: its name in a report, and a pattern for the paths that lead to it. */
const OUTSIDE_SOURCES: [string, RegExp][] = [
  [
    "the environment",
    ending(String.raw`${GLOBAL}process\.env${KEY}`, String.raw`^import\.meta\.env${KEY}`, `<ProcessEnv>${KEY}`),
  ],
  ["the command line", ending(String.raw`${GLOBAL}process\.argv(?:\.slice\(\))?(?:\.[\d*]+|\.(?:at|pop|shift)\(\))`)],
  [
    "a query string",
    ending(
      String.raw`${REQUEST}\.query(?:(?:${KEY})+|\(\)(?:${KEY})?)`,
      String.raw`(?:<Parsed(?:Qs|UrlQuery)>|${ROUTE}\.query)(?:${KEY})+`,
      // The prop of a page in Next.
      String.raw`^(?:\?|local:props)\.searchParams${KEY}`,
      String.raw`(?:URLSearchParams>|${NAMED}(?:searchParams|useSearchParams\(\)(?:\.0)?))${GET}`,
    ),
  ],
  [
    "a request's parameters",
    ending(
      String.raw`${REQUEST}\.(?:params${KEY}|param\(\)(?:${KEY})?)`,
      String.raw`(?:${ROUTE}\.params|${NAMED}useParams\(\))${KEY}`,
    ),
  ],
  [
    "a header",
    ending(
      String.raw`${REQUEST}\.(?:headers?(?:${KEY}|${GET})|header\(\)(?:${KEY})?)`,
      // On a `ctx`, this method often gives the program's own values.
      `${REQUEST}(?<!ctx)${GET}`,
      `<IncomingHttpHeaders>${KEY}`,
      String.raw`(?:<Headers>|^next\.headers\(\)|${NAMED}(?:res|response|fetch\(\))\.headers)${GET}`,
    ),
  ],
  ["a form", ending(String.raw`(?:<FormData>|\.formData\(\)|${NAMED}formData)${GET}`)],
  ["web storage", ending(String.raw`(?:<Storage>|${GLOBAL}(?:local|session)Storage)(?:\.getItem\(\)|${KEY})`)],
];

const MATCH = String.raw`(?:\.(?:match|exec)\(\)|\.matchAll\(\)\.\*|<RegExp\w+Array>|^(?:local:)?match(?:es|Result)?)`;
const CAPTURE = ending(
  String.raw`${MATCH}(?:\.slice\(\))?(?:\.[\d*]+|\.at\(\)|\.groups${KEY})`,
  String.raw`^RegExp\.\$\d`,
);

/** Where the text evidently comes from, if every value that it may have is from outside the program. */
export function outsideSourceOf(sourceCode: SourceCode, text: Node): string | undefined {
  const sources = nonLiteralPathsOf(sourceCode, text).map(
    (path) => OUTSIDE_SOURCES.find(([, pattern]) => pattern.test(path))?.[0],
  );
  return sources.length > 0 && !sources.includes(undefined) ? [...new Set(sources)].join(" or ") : undefined;
}

/** Drops the `String()` in `parseInt(String(query.page))`, which only satisfies the types. Only for outside text. */
export function withoutToString(sourceCode: SourceCode, text: Node): Node {
  const stringified = stringifiedValueOf(unwrap(text));
  const source = is(stringified, "LogicalExpression") ? stringified.left : stringified;
  return stringified && source && outsideSourceOf(sourceCode, source) ? stringified : text;
}

/** Whether `text` is part of a match. A callback has no `text`, so the list counts: `match.slice(1).map(Number)`. */
export function isCapture(sourceCode: SourceCode, { node }: RawParse, text: Node | undefined): boolean {
  const call = withWrappers(node).parent;
  const list = is(call, "CallExpression") && is(call.callee, "MemberExpression") ? call.callee.object : undefined;
  const paths = text
    ? nonLiteralPathsOf(sourceCode, text)
    : list
      ? nonLiteralPathsOf(sourceCode, list).map((path) => `${path}.*`)
      : [];
  return paths.length > 0 && paths.every((path) => CAPTURE.test(path));
}

/** The literals that `text` may be, such as the "80" in `process.env.PORT ?? "80"`. */
export function literalDefaultsOf(sourceCode: SourceCode, text: Node): string[] {
  return pathsOf(sourceCode, text)
    .filter((path) => path.startsWith(LITERAL))
    .map((path) => path.slice(LITERAL.length));
}

function nonLiteralPathsOf(sourceCode: SourceCode, text: Node): string[] {
  return pathsOf(sourceCode, text).filter((path) => !path.startsWith(LITERAL) && !path.startsWith(EMPTY));
}
