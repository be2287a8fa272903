import { arithmeticCsv } from "@/components/propose/submission/arithmetic-csv.ts";
import { arithmeticInWords } from "@/components/propose/submission/arithmetic-in-words.ts";
import { compute } from "@/lib/elections/compute/in-threads.ts";
import { requirePublished } from "@/lib/elections/election.ts";
import { findSubmission, noSuchSubmission } from "@/lib/elections/views/leaderboard.ts";
import { enforceRateLimit } from "@/lib/http/rate-limit.ts";
import { download } from "@/lib/http/responses.ts";
import { route } from "@/lib/http/route.ts";
import { ENGLISH, inLanguage } from "@/lib/runtime/languages.ts";

export const GET = route<{ slug: string; id: string }>(async (request, { slug, id }) => {
  await enforceRateLimit("compute", request.headers);
  const election = await requirePublished(slug);
  const submission = await findSubmission(election, id);
  if (!submission) throw noSuchSubmission();
  const { manifest } = election;
  const arithmetic = await compute(election, "arithmetic", submission.winnerSet);
  const csv = arithmeticCsv(
    inLanguage(ENGLISH, () => arithmeticInWords(arithmetic, manifest)),
    manifest.candidates,
  );
  return download(csv, `${election.slug}-submission-${submission.id}-arithmetic.csv`, "text/csv");
});
