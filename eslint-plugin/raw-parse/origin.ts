import { is, printedBy, unwrap, withWrappers, type Node, type SourceCode } from "../syntax.js";
import type { RawParse } from "./forms.js";
import { EMPTY, pathsOf, WRITTEN } from "./paths.js";

const KEY = String.raw`\.(?!length$|size$)[\w$*]+`;
const GET = String.raw`\.get\(\)`;
const GLOBAL = String.raw`^(?:(?:globalThis|window|self|global)\.)?`;
const NAMED = String.raw`(?:^|^local:|\.)`;
const REQUEST = String.raw`(?:${NAMED}(?:_?req|request|ctx)|<\w*Request>|<IncomingMessage>)(?:\.raw)?`;
/** What the routers of Vue, Next and Astro know of the address. */
const ROUTE = String.raw`${NAMED}(?:\$route|useRouter?\(\)|Astro)`;

const ending = (...patterns: string[]): RegExp => new RegExp(`(?:${patterns.join("|")})$`);

/** The places outside the program, in the words of a report, and the paths of their texts. */
const PLACES: [string, RegExp][] = [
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
export function outsidePlaceOf(sourceCode: SourceCode, text: Node): string | undefined {
  const places = sourcesOf(sourceCode, text).map((path) => PLACES.find(([, pattern]) => pattern.test(path))?.[0]);
  return places.length > 0 && !places.includes(undefined) ? [...new Set(places)].join(" or ") : undefined;
}

/** `String(query.page)` is there for the built-in's signature. Around other values it may be what makes the text. */
export function withoutPrinting(sourceCode: SourceCode, text: Node): Node {
  const printed = printedBy(unwrap(text));
  const source = is(printed, "LogicalExpression") ? printed.left : printed;
  return printed && source && outsidePlaceOf(sourceCode, source) ? printed : text;
}

/** Whether a regular expression has matched the text, or with none the list that a callback goes over. */
export function isCapture(sourceCode: SourceCode, { node }: RawParse, text: Node | undefined): boolean {
  const call = withWrappers(node).parent;
  const list = is(call, "CallExpression") && is(call.callee, "MemberExpression") ? call.callee.object : undefined;
  const paths = text ? sourcesOf(sourceCode, text) : list ? sourcesOf(sourceCode, list).map((path) => `${path}.*`) : [];
  return paths.length > 0 && paths.every((path) => CAPTURE.test(path));
}

/** The texts in the code that may stand in for a missing one. */
export function writtenDefaultsOf(sourceCode: SourceCode, text: Node): string[] {
  return pathsOf(sourceCode, text)
    .filter((path) => path.startsWith(WRITTEN))
    .map((path) => path.slice(WRITTEN.length));
}

function sourcesOf(sourceCode: SourceCode, text: Node): string[] {
  return pathsOf(sourceCode, text).filter((path) => !path.startsWith(WRITTEN) && !path.startsWith(EMPTY));
}
