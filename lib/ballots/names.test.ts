import { expect, test } from "vitest";
import { checkNames } from "./names.ts";

test.each(["\u200b", "\u200d\u200c", "\u3164", "\u2800 \ufe0f"])("a candidate cannot be named %j", (name) => {
  expect(() => checkNames(["Ana", name])).toThrow("There is no name for candidate 2.");
});
