// A route is declared once. The server, its limits and the OpenAPI document all follow from the declaration.
import type { ServerResponse } from "node:http";
import type { z } from "zod";
import type { Bucket } from "../../db/allowances.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
/** Such as "GET /elections/{slug}". The path is below /api/v1. */
type Address = `${Method} /${string}`;

/** What a handler is given. Nothing is read or checked until it asks, so it can refuse a stranger first. */
export interface Call<Query = unknown, Body = unknown> {
  /** From the path. Empty where it has no such part. */
  readonly slug: string;
  readonly id: string;
  /** Stands for the caller's address in rate limits. */
  readonly client: string;
  readonly response: ServerResponse;
  headers(): Headers;
  query(): Query;
  body(): Promise<Body>;
  /** The body, for a function that checks it itself. */
  json(): Promise<unknown>;
  bytes(): Promise<Uint8Array>;
  /** For an upload, which streams. */
  request(): Request;
}

interface Commission {
  readonly commissionId: string;
}

interface Declaration<Query, Body, Caller> {
  readonly id: string;
  readonly summary: string;
  readonly description?: string;
  readonly limit?: Bucket;
  readonly query?: z.ZodObject & z.ZodType<Query>;
  readonly body?: z.ZodType<Body>;
  /** The most that a body may hold, unless it is an upload. Default: 64 KiB. */
  readonly mostBytes?: number;
  /** The JSON parts of a multipart form, which come with files in `ballots`. */
  readonly upload?: z.ZodObject;
  /** Describes a body that is one file, as it is. */
  readonly file?: string;
  /** By status: what it means, and its schema or its media type. */
  readonly answers: Record<number, readonly [description: string, content?: z.ZodType | string]>;
  /** Those that do not follow from the rest. */
  readonly refusals?: readonly number[];
  /** Gives JSON for 200, nothing for 204, an `Answer`, or a `Response`. Whatever it throws becomes problem details. */
  handle(call: Call<Query, Body> & Caller): unknown;
}

export interface ApiRoute extends Declaration<unknown, unknown, Commission> {
  readonly method: Method;
  readonly path: string;
  readonly forCommission: boolean;
}

/** The part of a commission's route that several can share. */
export type Handling<Body> = Pick<Declaration<unknown, Body, Commission>, "body" | "answers" | "handle">;

/** JSON with a status of its own. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body: unknown,
    readonly location?: string,
  ) {}
}

export function publicRoute<Query, Body>(address: Address, route: Declaration<Query, Body, unknown>): ApiRoute {
  return { ...commissionRoute(address, route), forCommission: false };
}

/** Needs a token or a session. The handler must still check that the thing is that commission's own. */
export function commissionRoute<Query, Body>(address: Address, route: Declaration<Query, Body, Commission>): ApiRoute {
  const [method, path] = address.split(" ");
  return { ...route, method: method as Method, path: `/api/v1${path}`, forCommission: true };
}
