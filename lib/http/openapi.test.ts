import { expect, test } from "vitest";
import { API } from "./api/all.ts";
import { openApiDocument } from "./openapi.ts";

const operations = Object.values(openApiDocument().paths).flatMap((methods) => Object.values(methods));

test("no two routes share an address or an id", () => {
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(Object.values(API).flat().length);
});

test("a route that takes a token may answer 429, since wrong ones are limited", () => {
  const guarded = operations.filter(({ security }) => security.length > 0);
  expect(guarded.length).toBeGreaterThan(20);
  expect(guarded.filter(({ responses }) => !responses[429] || !responses[401])).toEqual([]);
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
  const uploads = operations.filter(({ requestBody }) => requestBody?.content["multipart/form-data"]);
  expect(uploads.length).toBeGreaterThan(1);
  expect(operations.filter(({ responses }) => responses[415]?.description)).toEqual(uploads);
});
