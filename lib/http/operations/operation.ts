import type { z } from "zod";

export interface Operation {
  readonly method: "get" | "post" | "put" | "patch" | "delete";
  /** The path is below /api/v1 and this. Default: elections. */
  readonly under?: "announcements" | "holds";
  readonly path: string;
  readonly id: string;
  readonly summary: string;
  readonly description?: string;
  readonly forCommission?: true;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  /** The JSON parts of a multipart form, which come with files in `ballots`. */
  readonly upload?: z.ZodObject;
  /** Describes a body that is one file, as it is. */
  readonly file?: string;
  /** By status: what it means, and its schema or its media type. */
  readonly answers: Record<number, readonly [description: string, content?: z.ZodType | string]>;
  readonly refusals?: readonly number[];
}

export function forCommission(operation: Operation): Operation {
  return { ...operation, forCommission: true, refusals: [401, 403, 409, 422] };
}
