import { expect, test } from "vitest";
import { readQuery } from "./body.ts";
import { consistencyQuerySchema } from "./operations/auditing.ts";
import { pagingSchema } from "./schemas.ts";

const asking = (query: string) => new Request(`http://localhost/?${query}`);

test.each(["ten", "1.5", "0", "1001"])("a page size of %s is refused in plain words", (size) => {
  expect(() => readQuery(asking(`pageSize=${size}`), pagingSchema)).toThrow(
    "pageSize: must be a whole number from 1 to 1000",
  );
});

test("so is a number that is missing", () => {
  expect(() => readQuery(asking("to=2"), consistencyQuerySchema)).toThrow("from: must be a whole number");
});
