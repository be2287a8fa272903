import { expect, test } from "vitest";
import { z } from "zod";
import { fieldsOf } from "./schema-fields.ts";

test("lists nested, repeated, nullable and optional fields", () => {
  const schema = z.object({
    state: z.enum(["open", "void"]).describe("Where it stands."),
    candidates: z.array(z.object({ id: z.string() })),
    void: z.object({ at: z.iso.datetime() }).nullable().optional(),
  });
  expect(fieldsOf(z.toJSONSchema(schema))).toEqual([
    { path: "state", type: '"open" or "void"', isRequired: true, description: "Where it stands." },
    { path: "candidates", type: "list of object", isRequired: true },
    { path: "candidates[].id", type: "string", isRequired: true },
    { path: "void", type: "object or null", isRequired: false },
    { path: "void.at", type: "ISO 8601 time", isRequired: true },
  ]);
});
