import type { State } from "../messages.js";

const lines = (...texts: string[]): string => texts.join("\n");

export const FIRST: State = {
  type: "number",
  options: "",
  format: "auto",
  inputs: lines("19.99", " -7 ", "2.5e3", "", "1e999", "1,234"),
};

export const PRESETS: Record<string, State> = {
  Number: FIRST,
  Integer: {
    type: "Between<Int, 1, 500>",
    options: "",
    format: "auto",
    inputs: lines("42", "12px", "1.9", "1e2", "501"),
  },
  Boolean: { type: "boolean", options: "", format: "auto", inputs: lines("true", "false", "0", "off", "maybe") },
  "Query round trip": {
    type: lines("interface Search {", "  page: Int;", '  order: "asc" | "desc";', "  ids?: Int[];", "}"),
    options: lines("{", '  source: "query",', '  default: { page: 1, order: "asc" },', "}"),
    format: "auto",
    inputs: lines("?order=DESC&page=02", "/shop?page=1&ids=4,5", "?page=1.5&order=up"),
  },
  Environment: {
    type: lines("interface Config {", "  port: UInt16;", "  debug: boolean;", "  timeout: Duration;", "}"),
    options: '{ source: "env", prefix: "APP_" }',
    format: "auto",
    inputs: lines("APP_PORT=8080", "APP_DEBUG=false", "APP_TIMEOUT=30s", "", "APP_PORT=80800", "APP_DEBUG=0"),
  },
  "Sign-up form": {
    type: lines(
      "interface SignUp {",
      "  email: Email;",
      "  password: Length<string, 8>;",
      "  confirm: string;",
      "  age: UInt8 | null;",
      "  news: boolean;",
      "}",
    ),
    options: lines(
      "{",
      '  source: "form",',
      "  messages: {",
      '    email: "Enter an email address.",',
      '    password: "Use 8 characters or more.",',
      "  },",
      "  verify: ({ password, confirm }) =>",
      "    password === confirm ? [] : [{",
      '      path: ["confirm"],',
      '      message: "The passwords differ.",',
      "    }],",
      "}",
    ),
    format: "auto",
    inputs: lines(
      "email=a@example.com&password=bluekite&confirm=bluekite&age=&news=on",
      "email=a.example.com&password=kite&confirm=kite",
      "email=a@example.com&password=bluekite&confirm=bluekit",
    ),
  },
  "CSV table": {
    type: lines(
      "interface Sale {",
      "  item: Trimmed;",
      "  units: Between<Int, 1, 500>;",
      "  price: number | null;",
      "}",
    ),
    options: "",
    format: "auto",
    inputs: lines("Item,Units,Price", '"Bolt, M8",40,0.25', "Nut,2.5,0.10", "Washer,12,N/A", "Drill,1,1,250"),
  },
  "CSV line": {
    type: lines("type Sale = [", "  day: Date,", "  units: Int,", "  price: number | null,", "];"),
    options: "",
    format: "auto",
    inputs: lines("2024-02-29,3,19.99", "2024-03-01,12,", "2023-02-29,2.5,4.50"),
  },
  "Local dates": {
    type: "Date",
    options: '{ locale: "de-DE", timeZone: "Europe/Berlin" }',
    format: "auto",
    inputs: lines("01.02.2024", "3. Oktober 2024 14:30", "2024-07-01 12:00", "30.02.2024", "Zimmer 1"),
  },
  "Your own class": {
    type: lines(
      "class Colour {",
      "  constructor(readonly rgb: number) {}",
      "}",
      "register<Colour>((text) => {",
      "  if (!/^#[\\da-f]{6}$/i.test(text)) return;",
      "  return new Colour(parseInt(text.slice(1), 16));",
      "});",
      "type Palette = Colour[];",
    ),
    options: "",
    format: "auto",
    inputs: lines("#ff8800", "#000000, #0000ff", "#ff8800, teal"),
  },
};
