import { z } from "zod";
import packageJson from "../../package.json";
import { API } from "./api/all.ts";
import type { ApiRoute } from "./api/declare.ts";
import { problemAnswer } from "./schemas.ts";

export type JsonSchema = z.core.JSONSchema.BaseSchema;
type Content = Record<string, { schema?: JsonSchema; encoding?: Record<string, { contentType: string }> }>;

export interface OpenApiOperation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  security: Record<string, string[]>[];
  parameters: { name: string; in: "path" | "query"; required: boolean; schema: JsonSchema }[];
  requestBody?: { required: true; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  tags: { name: string }[];
  paths: Record<string, Record<string, OpenApiOperation>>;
  components: {
    schemas: Record<string, JsonSchema>;
    securitySchemes: Record<string, { type: string; scheme: string }>;
  };
}

const REFUSALS: Record<number, string> = {
  400: "The body is malformed.",
  401: "The token is missing, unknown or revoked.",
  403: "The election or announcement belongs to another commission.",
  404: "There is no such thing.",
  409: "The present state does not allow it, or the address is taken.",
  413: "The request is past a size limit.",
  415: "The body is not multipart/form-data.",
  422: "The input is invalid. The detail names the cause and the place.",
  429: "Too many requests. Wait for as long as Retry-After says.",
  503: "The database is down or full. Nothing was acknowledged.",
};

function jsonSchema(schema: z.ZodType, io: "input" | "output"): JsonSchema {
  const converted = z.toJSONSchema(schema, { io });
  delete converted.$schema;
  return converted;
}

function parametersOf({ path, query }: ApiRoute): OpenApiOperation["parameters"] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path" as const,
    required: true,
    schema: { type: "string" as const },
  }));
  const inQuery = Object.entries(query?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: "query" as const,
    required: !z.safeParse(schema, undefined).success,
    schema: jsonSchema(schema, "output"),
  }));
  return [...inPath, ...inQuery];
}

function requestBodyOf({ file, body, upload }: ApiRoute): OpenApiOperation["requestBody"] {
  if (file) {
    return {
      required: true,
      content: { "application/octet-stream": { schema: jsonSchema(z.file().describe(file), "input") } },
    };
  }
  if (body) return { required: true, content: { "application/json": { schema: jsonSchema(body, "input") } } };
  if (!upload) return undefined;
  const form = upload.extend({ ballots: z.array(z.file()).describe("One part for each file, in any format we read.") });
  const encoding = Object.fromEntries(
    Object.keys(upload.shape).map((name) => [name, { contentType: "application/json" }]),
  );
  return { required: true, content: { "multipart/form-data": { schema: jsonSchema(form, "input"), encoding } } };
}

function refusalsOf({
  method,
  path,
  forCommission,
  limit,
  query,
  body,
  upload,
  file,
  refusals = [],
}: ApiRoute): number[] {
  return [
    ...refusals,
    ...(path.includes("{") ? [404] : []),
    // Wrong tokens are rate limited.
    ...(forCommission ? [401, 403, 429] : []),
    ...(forCommission && method !== "GET" ? [409, 422] : []),
    ...(limit ? [429] : []),
    ...(query ? [422] : []),
    ...(body || upload || file ? [400, 413, 422] : []),
    ...(upload ? [415] : []),
    503,
  ];
}

function responsesOf(route: ApiRoute): OpenApiOperation["responses"] {
  const responses: OpenApiOperation["responses"] = {};
  for (const [status, [description, content]] of Object.entries(route.answers)) {
    responses[status] = { description };
    if (typeof content === "string") responses[status].content = { [content]: {} };
    else if (content) responses[status].content = { "application/json": { schema: jsonSchema(content, "output") } };
  }
  for (const status of refusalsOf(route)) {
    const content = { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } };
    responses[status] = { description: REFUSALS[status], content };
  }
  return responses;
}

export function openApiDocument(): OpenApiDocument {
  const paths: OpenApiDocument["paths"] = {};
  for (const [tag, operations] of Object.entries(API)) {
    for (const operation of operations) {
      (paths[operation.path] ??= {})[operation.method.toLowerCase()] = {
        operationId: operation.id,
        tags: [tag],
        summary: operation.summary,
        description: operation.description,
        security: operation.forCommission ? [{ commissionToken: [] }] : [],
        parameters: parametersOf(operation),
        requestBody: requestBodyOf(operation),
        responses: responsesOf(operation),
      };
    }
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Winnerset API",
      version: packageJson.version,
      description:
        "Announce and read elections, submit winner sets and audit results. Errors are RFC 9457 problem details.",
    },
    tags: Object.keys(API).map((name) => ({ name })),
    paths,
    components: {
      schemas: { Problem: jsonSchema(problemAnswer, "output") },
      securitySchemes: { commissionToken: { type: "http", scheme: "bearer" } },
    },
  };
}
