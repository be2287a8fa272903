import { InputError } from "../ballots/input-error.ts";

/** The releases of May 2025. Just after a start, earlier ones can commit without waiting for the synchronous standby. */
const OLDEST_MINOR: Record<number, number> = { 14: 18, 15: 13, 16: 9, 17: 5 };
const SOUND_FROM_MAJOR = 18;

/** `version` is PostgreSQL's `server_version_num`. */
export function requireServerVersion(version: number): void {
  const [major, minor] = [Math.floor(version / 10_000), version % 10_000];
  if (major >= SOUND_FROM_MAJOR || minor >= (OLDEST_MINOR[major] ?? Infinity)) return;
  const oldest = Object.entries(OLDEST_MINOR).map((release) => release.join("."));
  throw new InputError(
    `PostgreSQL ${major}.${minor} is too old. Winnerset needs ${oldest.join(", ")}, ${SOUND_FROM_MAJOR} or a later update.`,
    ["Older releases can acknowledge a commit that the standby lacks. Upgrade PostgreSQL."],
  );
}
