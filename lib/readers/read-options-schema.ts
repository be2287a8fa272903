import { z } from "zod";
import { LIMITS } from "../ballots/limits.ts";
import { candidateListSchema } from "../ballots/listed-candidate-schema.ts";
import { recordByName } from "../ballots/record-schema.ts";
import type { FileAnswer } from "./contests/matching.ts";
import { COLUMN_ROLES, EMPTY_CELL_MEANINGS, ROW_MEANINGS, type ReadOptions } from "./read-options.ts";

const text = z.string().max(1_000);
const rows = z.array(z.int().min(1)).max(10_000);

const fileOptionsSchema = z.object({
  matches: recordByName(text, z.string().max(5_000))
    .optional()
    .describe("For a listed name, its heading or column letter."),
  blankValues: z.array(text).max(100).optional(),
  race: z.union([text, z.int().transform(String)]).optional(),
  sheet: z.union([text, z.int().transform(String)]).optional(),
  encoding: text.optional(),
  delimiter: text.optional(),
  headerRow: z.int().min(0).optional(),
  columns: z
    .array(z.object({ column: z.union([z.int().min(1), text]), role: z.enum(COLUMN_ROLES) }))
    .max(20_000)
    .optional(),
  skipRows: rows.optional(),
  keepRows: rows.optional(),
  categoryScores: recordByName(text, text).optional(),
  emptyCells: z.enum(EMPTY_CELL_MEANINGS).optional(),
  emptyRows: z.enum(ROW_MEANINGS).optional(),
  hiddenRows: z.enum(ROW_MEANINGS).optional(),
  notRanks: z.boolean().optional().describe("What looks like ranks is scores, where higher is better, or ticks."),
  notRepeated: z.boolean().optional().describe("The file shares no ballot with another, though it seems to."),
});

/** Apart from the reader, so that reading a file does not load zod. */
export const readOptionsSchema = fileOptionsSchema.extend({
  scale: text.optional(),
  candidates: candidateListSchema.optional().describe("The candidates, in order. The file is matched to them."),
  files: z.array(fileOptionsSchema).max(LIMITS.files).optional().describe("Further options for each file in turn."),
}) satisfies z.ZodType<ReadOptions>;

export const fileAnswersSchema = z
  .array(
    fileOptionsSchema.extend({
      file: z.int().min(0).optional(),
      contest: text.optional(),
      leaveOut: z.boolean().optional(),
    }),
  )
  .max(20_000) satisfies z.ZodType<FileAnswer[]>;
