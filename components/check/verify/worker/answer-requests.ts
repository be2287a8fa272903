import "../without-eval.ts";
import { requireBundleSize } from "@/lib/audit/bundle/read.ts";
import { CodedError, say } from "@/lib/audit/message.ts";
import type { VerifierThreads } from "@/lib/audit/run/recount.ts";
import { examineSource } from "@/lib/audit/run/source.ts";
import type { OnProgress } from "@/lib/audit/verify/outcome.ts";
import type { VerifierMessage, VerifierRequest } from "./messages.ts";

const PROGRESS_EVERY_MS = 100;
let last = { code: "", at: 0 };

const send = (message: VerifierMessage): void => postMessage(message);

const onProgress: OnProgress = (progress) => {
  if (progress.step.code === last.code && Date.now() - last.at < PROGRESS_EVERY_MS) return;
  last = { code: progress.step.code, at: Date.now() };
  send({ progress });
};

async function sourceOf({ bundle }: VerifierRequest): Promise<Uint8Array | string> {
  if (typeof bundle === "string") return new URL(bundle, location.href).href;
  requireBundleSize(bundle.size);
  return new Uint8Array(await bundle.arrayBuffer());
}

/** The whole life of a verifier's web worker. */
export function answerRequests(threads?: VerifierThreads): void {
  addEventListener("message", async ({ data }: MessageEvent<VerifierRequest>) => {
    try {
      const source = await sourceOf(data);
      send({
        report: await examineSource(source, {
          ...data,
          threads,
          onProgress,
          onVerdict: (verdict) => send({ verdict }),
        }),
      });
    } catch (error) {
      send({ error: error instanceof CodedError ? error.reason : say("browserFailed", { cause: String(error) }) });
    }
  });
}
