import { problemResponse } from "./problem.ts";

export type RouteHandler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

/** A route handler that answers whatever it throws with problem details. */
export function route<Params = { slug: string }>(
  handle: (request: Request, params: Params) => Promise<Response>,
): RouteHandler<Params> {
  return async (request, context) => {
    try {
      return await handle(request, await context.params);
    } catch (error) {
      return problemResponse(error);
    }
  };
}
