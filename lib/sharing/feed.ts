// An election's events as an Atom feed (RFC 4287).
import { escapeUTF8 } from "entities";
import type { ElectionView } from "../elections/views/election-view.ts";
import type { SubmissionView } from "../elections/views/leaderboard.ts";
import { formatClocks } from "../language/times.ts";
import { ENGLISH } from "../runtime/languages.ts";
import { t } from "../language/translate.ts";
import { language } from "../language/catalogue.ts";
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

const inUtc = (time: string): string => formatClocks(time, "UTC", "long");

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
    event(
      "vacancy",
      publishedAt,
      t("sharing.feed.vacancyTitle"),
      t("sharing.feed.vacancy", { leaving, reason: fills.reason }),
    ),
    certifiedAt === null
      ? null
      : event(
          "filled",
          certifiedAt,
          t("sharing.feed.filledTitle"),
          t("sharing.feed.filled", { names: incoming.join("; "), leaving }),
        ),
    voided &&
      event(
        "unfilled",
        voided.at,
        t("sharing.feed.unfilledTitle"),
        t("sharing.feed.unfilled", { reason: voided.reason }),
      ),
  ];
}

/** In the order in which they can happen. It names no visitor, since a name that is hidden later would live on in readers. */
function eventsOf(election: ElectionView, { records, later }: FeedSources): FeedEvent[] {
  const { slug, manifest, publishedAt, deadlineMoves, close, signatures, certifiedAt, voided, record, status } =
    election;
  const winners = t(status === "optimal" ? "sharing.feed.provedWinners" : "sharing.feed.unprovedWinners", {
    names: record.winners.join("; "),
  });
  const events: (FeedEvent | null)[] = [
    {
      key: "published",
      at: publishedAt,
      title: t("sharing.feed.publishedTitle"),
      text: `${electionSize(election)}. ${t("sharing.feed.published", { time: inUtc(manifest.deadline) })}`,
    },
    ...records.slice(-MOST_RECORDS).map(({ id, submittedAt, winners }) => ({
      key: `record:${id}`,
      at: submittedAt,
      title: t("sharing.feed.recordTitle", { id }),
      text: t("sharing.feed.record", { names: winners.join("; ") }),
      path: `${slug}/submissions/${id}`,
    })),
    ...deadlineMoves.map(({ at, to, reason }, index) => ({
      key: `deadline:${index + 1}`,
      at,
      title: t("sharing.feed.deadlineTitle"),
      text: t("sharing.feed.deadline", { time: inUtc(to), reason }),
    })),
    close && { key: "closed", at: close.time, title: t("sharing.feed.closedTitle"), text: winners },
    ...signatures.map(({ name, publicKey, at }) => ({
      key: `signature:${publicKey}`,
      at,
      title: t("sharing.feed.signatureTitle"),
      text: t("sharing.feed.signature", { name }),
    })),
    certifiedAt === null
      ? null
      : {
          key: "certified",
          at: certifiedAt,
          title: t("sharing.feed.certifiedTitle"),
          text: winners,
          path: `${slug}/certificate`,
        },
    ...later.flatMap(vacancyEvents),
    voided && {
      key: "void",
      at: voided.at,
      title: t("sharing.feed.voidTitle"),
      text: t("sharing.feed.void", { reason: voided.reason }),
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
  const { code } = language();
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
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${code}">`,
    element("id", id),
    element("title", title),
    element("subtitle", caveatsOf(election) + standingInWords(election, Infinity)),
    element("updated", newestFirst[0].at),
    `<author>${element("name", commission)}</author>`,
    link(),
    `<link rel="self" href="${escape(`${origin}/api/v1/elections/${slug}/feed.atom${code === ENGLISH ? "" : `?language=${code}`}`)}"/>`,
    ...entries,
    "</feed>\n",
  ].join("\n");
}
