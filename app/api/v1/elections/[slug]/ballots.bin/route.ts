import { downloadRoute } from "@/lib/http/download-route.ts";
import { ballotChunks } from "@/lib/elections/ballot-store.ts";

export const GET = downloadRoute("ballots.bin", "application/octet-stream", ({ ballotSetId }) =>
  ballotChunks(ballotSetId),
);
