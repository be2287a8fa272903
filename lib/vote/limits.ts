export const VOTE_LIMITS = {
  voters: 250_000,
  rollBytes: 32 * 1024 ** 2,
  contestsAVoter: 100,
  /** In one contest. The hash of each is signed at the close, so there must be an end to them. */
  castsACode: 50,
  castBytes: 2 * 1024 ** 2,
  openingBytes: 128 * 1024 ** 2,
} as const;
