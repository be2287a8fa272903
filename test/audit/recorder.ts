import { bytesToHex } from "@noble/hashes/utils.js";
import { unzipSync, zipSync } from "fflate";
import { writeBundle, type BundleParts } from "../../lib/audit/write/bundle.ts";
import { type DisplayName, hashName } from "../../lib/audit/names.ts";
import {
  buildCertificate,
  signCheckpoint,
  buildReceipt,
  signerFromSecret,
  type Signer,
  signStatement,
  buildVoidNotice,
  type VoidNoticeInput,
} from "../../lib/audit/write/sign.ts";
import type { Certificate } from "../../lib/audit/certificate.ts";
import { logName } from "../../lib/audit/checkpoint.ts";
import { sha256Hex } from "../../lib/audit/encoding.ts";
import { encodeEntry, type CloseEntry, type Entry, type SubmissionEntry } from "../../lib/audit/entries.ts";
import { buildManifest } from "./manifest.ts";
import { fingerprint, manifestRules, type Manifest } from "../../lib/audit/manifest.ts";
import { appendLeaf, EMPTY_LOG, logRoot } from "../../lib/audit/merkle.ts";
import type { Receipt } from "../../lib/audit/receipt.ts";
import { resultStatement } from "../../lib/audit/statement.ts";
import type { Ballots } from "../../lib/ballots/ballots.ts";
import { publishedCsv, sortBallots } from "../../lib/ballots/published.ts";
import { createContest, type Contest } from "../../lib/quality/contest.ts";
import { describeQuality, scoreSet } from "../../lib/quality/quality.ts";
import { handOutTerms } from "../../lib/audit/ranking.ts";
import { prepare } from "../../lib/search/prepared.ts";
import { rankWinners } from "../../lib/search/rank.ts";
import type { Rules } from "../../lib/quality/rules.ts";

/** The secret is 32 times the given byte. */
export const testKey = (byte: number) => signerFromSecret(new Uint8Array(32).fill(byte));
export const hexKey = (signer: Signer) => bytesToHex(signer.publicKey);
export const SITE = testKey(1);
export const COMMISSIONERS = [testKey(2), testKey(3), testKey(4)];
export const SIGNERS = COMMISSIONERS.map((signer, at) => ({
  name: `Commissioner ${at + 1}`,
  publicKey: hexKey(signer),
}));
export const DEADLINE = "2030-01-31T18:00:00.000Z";

export const csvOf = (ballots: Ballots) => Buffer.concat([...publishedCsv(sortBallots(ballots))]);

/** The manifest as the first two releases wrote it: in version 1, unless it uses something that only version 2 has. */
export function beforeVersion3({ groups, quotas, announcement, vacancy, ...old }: Manifest): Manifest {
  delete old.nonce;
  delete old.turnout;
  delete old.inputs;
  const usesNew = groups?.length || quotas?.length || announcement || vacancy;
  return usesNew ? { ...old, version: 2, groups, quotas, announcement, vacancy } : { ...old, version: 1 };
}

/** As `changes`, these put a manifest in version 3. */
export const NONCE = { version: 3, nonce: "07".repeat(16) } as const;
export const VERSION_3 = { ...NONCE, groups: [], quotas: [], announcement: null, vacancy: null };

/** A site that holds the real key and logs whatever it is told to, lies included. */
export class Recorder {
  contest: Contest;
  readonly manifest: Manifest;
  readonly entries: Entry[] = [];
  readonly receipts: Record<string, Receipt> = {};
  readonly names: DisplayName[] = [];
  proof: Uint8Array | null = null;
  certificate: Certificate | null = null;
  links: Pick<BundleParts, "announcement" | "earlier" | "voidNotice" | "boxFiles"> = {};
  now = Date.parse("2030-01-30T09:00:00.000Z");
  private log = EMPTY_LOG;
  private readonly logName: string;

  constructor(
    ballots: Ballots,
    rules: Rules,
    changes: Partial<Manifest> = {},
    private readonly site = SITE,
  ) {
    this.contest = createContest(sortBallots(ballots), rules);
    const manifest = buildManifest({
      ...ballots,
      rules: { ...rules, quotas: [] },
      origin: "https://vote.example.org",
      slug: "made-up",
      title: "A made-up election",
      commission: "A made-up commission",
      replaces: null,
      ballotsSha256: sha256Hex(csvOf(ballots)),
      lotSeed: null,
      deadline: new Date(DEADLINE),
      timeZone: "Europe/Paris",
      signaturesRequired: 2,
      signers: SIGNERS,
      siteKey: site.publicKey,
    });
    this.manifest = { ...beforeVersion3(manifest), ...changes };
    this.logName = logName(this.manifest, fingerprint(this.manifest));
    this.append({ type: "manifest", time: this.tick(), manifest: this.manifest });
  }

  tick() {
    return new Date((this.now += 250)).toISOString();
  }

  append(entry: Entry) {
    this.log = appendLeaf(this.log, encodeEntry(entry));
    this.entries.push(entry);
    return this;
  }

  entryFor(id: string, winners: number[], changes: Partial<SubmissionEntry> = {}): SubmissionEntry {
    return {
      type: "submission",
      time: this.tick(),
      id,
      winners,
      ...describeQuality(scoreSet(this.contest, winners)),
      source: this.entries.length === 1 ? "publication" : "public",
      nameHash: null,
      ...changes,
    };
  }

  submit(id: string, winners: number[], changes: Partial<SubmissionEntry> = {}, name?: string) {
    const salt = sha256Hex(id).slice(0, 32);
    if (name !== undefined) this.names.push({ id, name, salt });
    const entry = this.entryFor(id, winners, {
      nameHash: name === undefined ? null : hashName(salt, name),
      ...changes,
    });
    const before = this.log;
    this.append(entry);
    this.receipts[id] = buildReceipt(this.logName, entry, before, this.log, this.site);
    return this;
  }

  extend(deadline: string, time = this.tick()) {
    return this.append({ type: "deadline", time, deadline, reason: "The site was down for an hour." });
  }

  outage(from: string, to: string, deadline: string, time = to) {
    this.now = Date.parse(time);
    return this.append({ type: "outage", time, from, to, deadline });
  }

  voidAfterRestore(changes: Partial<VoidNoticeInput> = {}, site = this.site) {
    const notice = { lostAfter: this.tick(), time: this.tick(), reason: "The disk was lost.", replacement: null };
    const voidNotice = buildVoidNotice({ ...notice, fingerprint: fingerprint(this.manifest), ...changes }, site);
    this.links = { ...this.links, voidNotice };
    return this;
  }

  prove(proof: Uint8Array) {
    this.proof = proof;
    return this;
  }

  /** As an honest site ranks a set. */
  rank(winners: number[], q: string) {
    const ties = this.entries.flatMap((entry) => (entry.type === "submission" && entry.q === q ? [entry.winners] : []));
    const ranking = rankWinners(prepare({ ...this.contest, rules: manifestRules(this.manifest) }), winners, ties);
    const before = this.links.earlier?.at(-1)?.certificate.close.ranking?.terms;
    return { ...ranking, terms: handOutTerms(this.manifest, ranking.order, before) };
  }

  close(submission: string, changes: Partial<CloseEntry> = {}) {
    const { winners, q, qExact } = this.receipts[submission].entry;
    const deadline =
      this.entries.findLast((entry) => entry.type === "deadline" || entry.type === "outage")?.deadline ??
      this.manifest.deadline;
    this.now = Date.parse(deadline);
    const proofSha256 = this.proof && sha256Hex(this.proof);
    const sealed = { logRoot: logRoot(this.log), proofSha256 };
    return this.append({
      type: "close",
      time: this.tick(),
      deadline,
      submission,
      winners,
      q,
      qExact,
      ...sealed,
      ...(this.manifest.version >= 3 && { ranking: this.rank(winners, q) }),
      ...changes,
    });
  }

  closeEarly(submission: string, changes: Partial<CloseEntry> = {}) {
    return this.close(submission, { time: this.tick(), ...changes });
  }

  get closeEntry() {
    return this.entries.find((entry) => entry.type === "close")!;
  }

  get statement() {
    return resultStatement(fingerprint(this.manifest), this.closeEntry);
  }

  get checkpoint() {
    return signCheckpoint(this.logName, this.log, this.site);
  }

  sign(signer: Signer, statement = this.statement) {
    return this.append({ type: "signature", time: this.tick(), ...signStatement(statement, signer) });
  }

  certify() {
    const signatures = this.entries.filter((entry) => entry.type === "signature");
    const { manifest, closeEntry: close, checkpoint } = this;
    this.certificate = buildCertificate({ manifest, close, signatures, checkpoint }, this.site);
    return this;
  }

  signAndCertify() {
    return this.sign(COMMISSIONERS[0]).sign(COMMISSIONERS[1]).certify();
  }

  void(replacement: string | null = null) {
    return this.append({ type: "void", time: this.tick(), reason: "A ballot box was left out.", replacement });
  }

  async zip(changes: Partial<BundleParts> = {}) {
    const { manifest, checkpoint, proof, certificate, names } = this;
    const ballots = publishedCsv(this.contest.ballots);
    const parts = { manifest, checkpoint, proof, certificate, names, ballots, log: this.entries.map(encodeEntry) };
    const chunks = [];
    for await (const chunk of writeBundle({ ...parts, ...this.links, ...changes })) chunks.push(chunk);
    return Buffer.concat(chunks);
  }
}

/** Packs a bundle again with one file edited as text, or removed where `edit` gives null. */
export function editFile(zip: Uint8Array, name: string, edit: (text: string) => string | null) {
  const { [name]: old = new Uint8Array(), ...others } = unzipSync(zip);
  const text = edit(Buffer.from(old).toString());
  return Buffer.from(
    zipSync(text === null ? others : { ...others, [name]: Buffer.from(text) }, { mtime: new Date(2000, 0, 1) }),
  );
}

/** The proof as the first two releases wrote it: in version 2 if it has quotas, and else in version 1. */
export function asReleased(bytes: Uint8Array) {
  const text = new TextDecoder().decode(bytes);
  const version = text.includes(',"quotas":[]') ? 1 : 2;
  return new TextEncoder().encode(text.replace('"version":3', `"version":${version}`).replace(',"quotas":[]', ""));
}
