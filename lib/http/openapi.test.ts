import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openApiDocument } from "./openapi.ts";

test("the document lists exactly the routes that exist", () => {
  const served = readdirSync("app/api/v1", { recursive: true })
    .filter((file) => path.basename(file) === "route.ts" && /^(elections|announcements|holds)/.test(file))
    .flatMap((file) => {
      const source = path.join("app/api/v1", file);
      const route = path.dirname(source).slice("app".length).replaceAll("[", "{").replaceAll("]", "}");
      const methods = readFileSync(source, "utf8").matchAll(/^export const ([A-Z]+)/gm);
      return [...methods].map(([, method]) => `${method.toLowerCase()} ${route}`);
    });
  const documented = Object.entries(openApiDocument().paths).flatMap(([route, methods]) =>
    Object.keys(methods).map((method) => `${method} ${route}`),
  );
  expect(documented.sort()).toEqual(served.sort());
});

test("a submission's schema comes through with its fields", () => {
  const { requestBody, responses } = openApiDocument().paths["/api/v1/elections/{slug}/submissions"].post;
  expect(requestBody.content["application/json"].schema.required).toEqual(["winners"]);
  expect(responses[201].content["application/json"].schema.required).toEqual(
    expect.arrayContaining(["id", "q", "qExact", "isRecord", "receipt"]),
  );
  expect(Object.keys(responses)).toEqual(["200", "201", "400", "404", "409", "413", "422", "429", "503"]);
});

test("a query's parameter is required if the route refuses to do without it", () => {
  const { parameters } = openApiDocument().paths["/api/v1/elections/{slug}/consistency"].get;
  expect(parameters.filter(({ required }) => required).map(({ name }) => name)).toEqual(["slug", "from"]);
});

test("every upload, and nothing else, may answer 415", () => {
  const operations = Object.values(openApiDocument().paths).flatMap((methods) => Object.values(methods));
  const uploads = operations.filter(({ requestBody }) => requestBody?.content["multipart/form-data"]);
  expect(uploads.length).toBeGreaterThan(1);
  expect(operations.filter(({ responses }) => responses[415]?.description)).toEqual(uploads);
});
