import { counted } from "../../ballots/wording.ts";
import { entriesOf, type History } from "./history.ts";
import type { Check, ElectionState } from "./report.ts";

export function summarize(checks: readonly Check[], state: ElectionState, history: History): string {
  const failures = checks.filter(({ status }) => status === "failed");
  if (failures.length === 1 && failures[0].id === "receipt") {
    return "Not verified: the bundle agrees with itself, but not with the receipt.";
  }
  if (failures.length > 0)
    return `Not verified: ${counted(failures.length, "check")} failed. Do not rely on this bundle.`;
  switch (state) {
    case "open":
      return "Correct so far, but not final: the election had not closed when this bundle was made.";
    case "closed":
      return "Correct so far, but not final: the winners are fixed, and await the commissioners' signatures.";
    case "certified":
      return "Verified: the certified winners follow from the published ballots, rules and submissions.";
    case "void": {
      const [voided] = entriesOf(history, "void");
      const { replacement } = entriesOf(history, "replacement").at(0) ?? voided;
      const replaced = replacement === null ? "" : ` It is replaced by "${replacement}".`;
      return `The log is sound, but the election is void and seats nobody. The commission's reason: "${voided.reason}"${replaced}`;
    }
  }
}
