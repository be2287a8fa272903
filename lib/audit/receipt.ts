import * as z from "zod";
import { parseCheckpoint } from "./checkpoint.ts";
import { submissionEntrySchema } from "./entries.ts";
import { hashField, parseFields, parseJson, requireFormat } from "./fields.ts";
import { say } from "./message.ts";

const FORMAT = { name: "winnerset-receipt", versions: [1] } as const;

export const receiptSchema = z.strictObject({
  format: z.literal(FORMAT.name),
  version: z.literal(1),
  entry: submissionEntrySchema,
  index: z.int().min(0),
  proof: z.array(hashField).max(53),
  checkpoint: z.string(),
});

/** The site's signed word that a submission is in the log. It is public, so it holds no display name. */
export type Receipt = z.infer<typeof receiptSchema>;

/** Reads a bare receipt, or the whole answer to a submission. Any layout of the JSON will do. */
export function parseReceipt(text: string): Receipt {
  const json = parseJson(text.replace(/^\uFEFF/, ""), say("theReceipt"));
  const receipt = typeof json === "object" && json !== null && "receipt" in json ? json.receipt : json;
  requireFormat(receipt, FORMAT, say("theReceipt"));
  const parsed = parseFields(receiptSchema, receipt, say("theReceipt"));
  parseCheckpoint(parsed.checkpoint, say("theReceiptsCheckpoint"));
  return parsed;
}
