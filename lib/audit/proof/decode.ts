// Reads bytes that anyone may have written. It checks their shape; whether they are true is for the checker.
import { FORMAT, VERSION } from "./format.ts";
import { demand, Rejection } from "./rejection.ts";
import type { LinesAt, Step } from "./steps.ts";

export const MOST_PROOF_BYTES = 256 * 1024 ** 2;

type Fields = Readonly<Record<string, unknown>>;

export interface DecodedProof {
  readonly subject: Fields;
  readonly reading: unknown;
  readonly winners: readonly number[];
  readonly steps: readonly Step[];
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isWhole(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function isDistinctWholes(value: unknown): value is number[] {
  return Array.isArray(value) && value.every(isWhole) && new Set(value).size === value.length;
}

function hasLines({ shares, window }: Partial<Record<keyof LinesAt, unknown>>): boolean {
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2 && pair.every(isWhole);
  const isWindow = isWhole(window) && window >= 1 && window <= 8192 && (window & (window - 1)) === 0;
  return isWindow && Array.isArray(shares) && shares.every(isPair) && isDistinctWholes(shares.map(([first]) => first));
}

function isStep(step: unknown): step is Step {
  if (!isFields(step)) return false;
  switch (step.kind) {
    case "branch":
      return isWhole(step.candidate);
    case "narrow":
      return hasLines(step) && isDistinctWholes(step.seat) && isDistinctWholes(step.drop);
    case "clones":
      return isDistinctWholes(step.group);
    case "bound":
      return hasLines(step);
    default:
      return step.kind === "gains" || step.kind === "enumerate" || step.kind === "open";
  }
}

function parse(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new Rejection("The file is not a proof: it is not JSON, or it is cut short.");
  }
}

export function decodeProof(bytes: Uint8Array): DecodedProof {
  demand(bytes.length <= MOST_PROOF_BYTES, "The proof is larger than the limit of 256 MiB.");
  const file = parse(bytes);
  demand(isFields(file) && file.format === FORMAT, "The file is not a Winnerset proof.");
  const { version, subject, reading, winners, steps } = file;
  const given = isWhole(version) ? `version ${version}` : "no version";
  demand(version === VERSION, `The proof has ${given}, and this checker knows only version ${VERSION}.`);
  demand(isFields(subject), "The proof does not say which ballots and rules it is for.");
  demand(isDistinctWholes(winners), "The proof's winners are not a list of different candidates.");
  demand(Array.isArray(steps), "The proof has no steps.");
  const malformed = steps.findIndex((step) => !isStep(step));
  demand(malformed < 0, `Step ${malformed + 1} is malformed.`);
  return { subject, reading, winners, steps };
}
