import { expect, test } from "vitest";
import { callsFor } from "../support/compile.js";

const calls = callsFor(["URL", "URL | string"]);

test.each([
  "localhost:3000",
  " LOCALHOST:3000/ ",
  "db.example.com:5432/app",
  "redis:6379?db=1",
  "my-host:80#top",
  "ws:8080",
  "hotel:80",
  "kafka1:9092,kafka2:9092",
  "127.0.0.1:3000",
  "[::1]:3000",
])("%s is a host and port, and no URL", (text) => {
  expect([calls.URL.tryTo(text), calls["URL | string"].tryTo(text)]).toEqual([undefined, text]);
});

test.each([
  "http://localhost:3000",
  "tel:112",
  "TEL:911",
  "sms:12345?body=stop",
  "fax:5551234567",
  "geo:37,122",
  "doi:10.1000/182",
  "urn:isbn:0451450523",
  "mailto:123@a.example",
])("%s is a URL", (text) => expect(calls.URL.tryTo(text).href).toBe(new URL(text).href));
