// The page of verify.html, which scripts/build-offline.ts makes.
import { PageHeader } from "@/components/ui/headings.tsx";
import { FilePicker } from "../check/verify/file-picker.tsx";
import { VerifyLimits } from "../check/verify/verify-limits.tsx";
import { VerifyPanel } from "../check/verify/verify-panel.tsx";
import { show, startWorker } from "./show.tsx";

show(() => (
  <>
    <PageHeader
      caption="Winnerset, offline"
      title="Verify a result"
      lead="This page works from your own device, and cannot reach any site. Download the audit file from the Verify page of an election or of a whole announcement, and give it here. Your browser counts again from the ballots."
    />
    <VerifyPanel startWorker={startWorker} action="Verify" missing="Choose an audit file first.">
      <FilePicker />
    </VerifyPanel>
    <VerifyLimits />
  </>
));
