export const LIMITS = {
  candidates: 2_000,
  seats: 500,
  ballots: 20_000_000,
  scaleSteps: 10_000,
  uploadBytes: 2 * 1024 ** 3,
  submissionBytes: 64 * 1024,
} as const;
