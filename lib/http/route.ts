import { problemResponse } from "./problem.ts";

type RouteHandler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

/** A handler for Next, for a file or form that belongs to a page. It answers whatever it throws with problem details. */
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
