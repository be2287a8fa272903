import { InputError } from "../../ballots/input-error.ts";
import type { Race } from "../race.ts";
import type { ReadOptions } from "../read-options.ts";
import type { TextFile } from "../text/encoding.ts";
import { readBetterVoting } from "./bettervoting.ts";
import { forEachJsonValue } from "./json-stream.ts";
import { readNistCvr } from "./nist-cvr.ts";
import { t } from "../../language/translate.ts";

/** Both formats define their races under "Election", which may come after the ballots; so the file is read twice. */
export async function readJson(file: TextFile, options: ReadOptions): Promise<Race[]> {
  const found = new Map<unknown, unknown>();
  await forEachJsonValue(file, ["$.Election", "$.election", "$.Party"], (value, key) => found.set(key, value));
  const election = found.get("Election") ?? found.get("election");
  if (Array.isArray(election)) return readNistCvr(file, { Election: election, Party: found.get("Party") }, options);
  if (election instanceof Object && "races" in election) return readBetterVoting(file, election, options);
  throw new InputError(t("reader.json.unknown"));
}
