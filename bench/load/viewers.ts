import { get } from "node:http";
import { waitUntil } from "../../lib/runtime/wait.ts";

/** When each of a viewer's updates came, and how many submissions it showed. */
type Updates = { at: number; submissionCount: number }[];

export interface Viewers {
  /** For each viewer, how long after `at` they first saw submission number `id`. Infinite if they never did. */
  lags(id: number, at: number): number[];
  close(): void;
}

export async function openViewers(port: string, slug: string, count: number): Promise<Viewers> {
  const viewers = Array.from({ length: count }, () => {
    const updates: Updates = [];
    const request = get({ host: "127.0.0.1", port, path: `/api/v1/elections/${slug}/events`, agent: false });
    request.on("error", () => {});
    request.on("response", (response) => {
      response.on("error", () => {});
      response.setEncoding("utf8").on("data", (text: string) => {
        const shown = /"submissionCount":(\d+)\D/.exec(text);
        if (shown) updates.push({ at: performance.now(), submissionCount: Number(shown[1]) });
      });
    });
    return { request, updates };
  });
  const close = (): void => viewers.forEach(({ request }) => request.destroy());
  if (!(await waitUntil(() => viewers.every(({ updates }) => updates.length > 0), 60))) {
    close();
    throw new Error("Not every viewer got a first update.");
  }
  return {
    close,
    lags: (id, at) =>
      viewers.map(({ updates }) =>
        Math.max(0, (updates.find(({ submissionCount }) => submissionCount >= id)?.at ?? Infinity) - at),
      ),
  };
}
