import { useRouter } from "next/navigation";
import { useState } from "react";
import type { FormError } from "@/components/ui/error-summary.tsx";
import { isInputError } from "@/lib/ballots/input-error.ts";

interface Request {
  readonly errors: readonly FormError[];
  readonly isBusy: boolean;
  /** Runs one piece of work at a time, and then brings the page up to date. */
  run(work: () => Promise<void>): Promise<void>;
}

/** For a step that the clerk's own browser takes through the API, since a form could not carry it. */
export function useRequest(): Request {
  const router = useRouter();
  const [errors, setErrors] = useState<readonly FormError[]>([]);
  const [isBusy, setBusy] = useState(false);

  async function run(work: () => Promise<void>): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setErrors([]);
    try {
      await work();
      router.refresh();
    } catch (error) {
      const lines = isInputError(error)
        ? [...error.message.split("\n"), ...error.details]
        : [`That did not work. ${String(error)}`];
      setErrors(lines.map((message) => ({ message })));
    }
    setBusy(false);
  }

  return { errors, isBusy, run };
}
