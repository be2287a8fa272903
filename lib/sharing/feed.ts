// An election's events as an Atom feed (RFC 4287).
import { escapeUTF8 } from "entities";
import type { ElectionView } from "../elections/views/election-view.ts";
import type { SubmissionView } from "../elections/views/leaderboard.ts";
import { caveatsOf, electionSize, standingInWords } from "./election.ts";

/** Anyone can lengthen the history of records. */
const MOST_RECORDS = 20;

interface FeedEvent {
  /** Unique in the election, and never changed, so that a reader shows the event once. */
  readonly key: string;
  readonly at: string;
  readonly title: string;
  readonly text: string;
  /** Below /e/. The election's own page by default. */
  readonly path?: string;
}

interface FeedSources {
  /** The sets that took the record, oldest first. */
  readonly records: readonly SubmissionView[];
  /** The elections for its vacancies, void ones too. */
  readonly later: readonly ElectionView[];
}

const inUtc = (time: string): string => `${time.slice(0, 10)} at ${time.slice(11, 16)} UTC`;

/** From the election that fills a vacancy. */
function vacancyEvents({
  slug,
  publishedAt,
  fills,
  record,
  rules,
  candidates,
  certifiedAt,
  voided,
}: ElectionView): (FeedEvent | null)[] {
  if (!fills) return [];
  const leaving = fills.leaving.map(({ name }) => name).join("; ");
  const incoming = record.winnerSet.flatMap((winner) =>
    rules.require.includes(winner) ? [] : candidates[winner].name,
  );
  const event = (key: string, at: string, title: string, text: string): FeedEvent => ({
    key: `${key}:${slug}`,
    at,
    title,
    text,
    path: slug,
  });
  return [
    event("vacancy", publishedAt, "A seat is to be filled again", `Leaving: ${leaving}. The reason: ${fills.reason}`),
    certifiedAt === null
      ? null
      : event("filled", certifiedAt, "A vacancy is filled", `Seated: ${incoming.join("; ")}. In place of: ${leaving}.`),
    voided &&
      event(
        "unfilled",
        voided.at,
        "The count for a vacancy is void",
        `The seats are as they were before it. The reason: ${voided.reason}`,
      ),
  ];
}

/** In the order in which they can happen. It names no visitor, since a name that is hidden later would live on in readers. */
function eventsOf(election: ElectionView, { records, later }: FeedSources): FeedEvent[] {
  const { slug, manifest, publishedAt, deadlineMoves, close, signatures, certifiedAt, voided, record, status } =
    election;
  const winners = `Winners: ${record.winners.join("; ")}. They are ${status === "optimal" ? "" : "not "}proved best.`;
  const events: (FeedEvent | null)[] = [
    {
      key: "published",
      at: publishedAt,
      title: "The ballots are published",
      text: `${electionSize(election)}. Anyone may propose winners until ${inUtc(manifest.deadline)}.`,
    },
    ...records.slice(-MOST_RECORDS).map(({ id, submittedAt, winners }) => ({
      key: `record:${id}`,
      at: submittedAt,
      title: `Submission ${id} takes the record`,
      text: `The best set so far: ${winners.join("; ")}.`,
      path: `${slug}/submissions/${id}`,
    })),
    ...deadlineMoves.map(({ at, to, reason }, index) => ({
      key: `deadline:${index + 1}`,
      at,
      title: "The deadline is moved",
      text: `It is now ${inUtc(to)}. The reason: ${reason}`,
    })),
    close && { key: "closed", at: close.time, title: "The winners are fixed", text: winners },
    ...signatures.map(({ name, publicKey, at }) => ({
      key: `signature:${publicKey}`,
      at,
      title: "A commissioner has signed",
      text: `${name} signed the result.`,
    })),
    certifiedAt === null
      ? null
      : {
          key: "certified",
          at: certifiedAt,
          title: "The result is certified",
          text: winners,
          path: `${slug}/certificate`,
        },
    ...later.flatMap(vacancyEvents),
    voided && {
      key: "void",
      at: voided.at,
      title: "The election is void",
      text: `It seats nobody. The reason: ${voided.reason}`,
    },
  ];
  return events.filter((event) => event !== null);
}

/** XML has no way to write these, even escaped. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const escape = (text: string): string => escapeUTF8(text.replace(NOT_XML, "\ufffd"));
const element = (name: string, text: string): string => `<${name}>${escape(text)}</${name}>`;

export function atomFeed(election: ElectionView, sources: FeedSources, origin: string): string {
  const { slug, title, commission, fingerprint } = election;
  const id = `urn:winnerset:election:${fingerprint}`;
  const link = (path = slug): string => `<link href="${escape(`${origin}/e/${path}`)}"/>`;
  const newestFirst = eventsOf(election, sources)
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at))
    .reverse();
  const entries = newestFirst.map(({ key, at, title, text, path }) =>
    [
      "<entry>",
      element("id", `${id}:${key}`),
      element("title", title),
      element("updated", at),
      link(path),
      element("summary", caveatsOf(election) + text),
      "</entry>",
    ].join(""),
  );
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    element("id", id),
    element("title", title),
    element("subtitle", caveatsOf(election) + standingInWords(election, Infinity)),
    element("updated", newestFirst[0].at),
    `<author>${element("name", commission)}</author>`,
    link(),
    `<link rel="self" href="${escape(`${origin}/api/v1/elections/${slug}/feed.atom`)}"/>`,
    ...entries,
    "</feed>\n",
  ].join("\n");
}
