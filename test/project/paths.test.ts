import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { toCompilerPath, toHostPath } from "../../transformer/project/paths.js";

test.each([
  ["C:\\app\\a.ts", "C:/app/a.ts"],
  ["c:\\app\\a.ts", "C:/app/a.ts"],
  ["c:/app/a.ts", "C:/app/a.ts"],
  ["\\\\server\\share\\a.ts", "//server/share/a.ts"],
  ["/c:/a.ts", "/c:/a.ts"],
])("the compiler knows %s as %s", (given, known) => {
  expect(toCompilerPath(given)).toBe(known);
});

test.each([
  ["C:/app/type.ts", "C:\\app\\a.ts", "C:\\app\\type.ts"],
  ["C:/app/type.ts", "c:\\app\\a.ts", "c:\\app\\type.ts"],
  ["D:/lib/type.ts", "c:\\app\\a.ts", "D:\\lib\\type.ts"],
  ["//server/share/type.ts", "\\\\server\\share\\a.ts", "\\\\server\\share\\type.ts"],
])("on Windows, %s goes to a host that gave %s as %s", (name, given, expected) => {
  expect(toHostPath(name, given, win32)).toBe(expected);
});

test("elsewhere a path stays as it is", () => {
  expect(toHostPath("/app/type.ts", "/app/a.ts", posix)).toBe("/app/type.ts");
});
