// A proof file notes the flags that its ballot file was read with, so that `check-proof` needs none.
import { encodeProof } from "../lib/audit/proof/format.ts";
import { demand } from "../lib/audit/proof/rejection.ts";
import type { Proof } from "../lib/audit/proof/steps.ts";
import { COLUMN_ROLES, EMPTY_CELL_MEANINGS, EMPTY_ROW_MEANINGS } from "../lib/ballots/read-options.ts";
import type { FileFlags } from "./ballot-file.ts";

/** The scale and the blank policy are among the proof's own fields. */
type Reading = Omit<FileFlags, "scale" | "blank">;

function readingOf(flags: FileFlags): Reading | undefined {
  const { blankValue, race, sheet, encoding, delimiter, headerRow, column, skipRow, keepRow, category } = flags;
  const reading = {
    ...{ blankValue, race, sheet, encoding, delimiter, headerRow, column, skipRow, keepRow, category },
    ...{ emptyCells: flags.emptyCells, emptyRows: flags.emptyRows },
  };
  return Object.values(reading).some((value) => value !== undefined) ? reading : undefined;
}

export function proofFileBytes(proof: Proof, flags: FileFlags): Uint8Array {
  return encodeProof(proof, readingOf(flags));
}

export async function parseReading(reading: unknown): Promise<Reading> {
  if (reading === undefined) return {};
  const { z } = await import("zod");
  const [text, rows] = [z.string(), z.array(z.int().min(1))];
  const parsed = z
    .strictObject({
      ...{ blankValue: z.array(text), race: text, sheet: text, encoding: text, delimiter: text },
      ...{ headerRow: z.int().min(0), skipRow: rows, keepRow: rows, category: z.array(z.tuple([text, text])) },
      column: z.array(z.object({ column: z.union([z.int().min(1), text]), role: z.enum(COLUMN_ROLES) })),
      emptyCells: z.enum(EMPTY_CELL_MEANINGS),
      emptyRows: z.enum(EMPTY_ROW_MEANINGS),
    })
    .partial()
    .safeParse(reading);
  demand(parsed.success, "The proof's note on how to read the ballot file is malformed.");
  return parsed.data;
}
