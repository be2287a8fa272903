import { unstable_rethrow, useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { rememberEntered, submissionPath } from "@/components/propose/submission/entered.ts";
import type { FormError } from "@/components/ui/error-summary.tsx";
import { t } from "@/lib/language/translate.ts";
import type { BuilderActions, FormState } from "./form-state.ts";
import type { Picks } from "./picks.ts";

export interface Submitting {
  readonly errors: readonly FormError[];
  readonly isPending: boolean;
  submit(form: FormData): void;
}

type Answer = Pick<FormState, "picks" | "errors">;

/** Sends the form by script, so that React does not reset it and a lost connection loses nothing. */
export function useSubmitting(
  slug: string,
  send: BuilderActions["send"],
  picks: Picks,
  first: Answer | null,
): Submitting {
  const router = useRouter();
  const [answer, setAnswer] = useState(first);
  const [isPending, startSending] = useTransition();

  function submit(form: FormData): void {
    if (isPending) return;
    setAnswer(null);
    startSending(async () => {
      try {
        const { errors, entered } = await send(null, form);
        if (!entered) return setAnswer({ picks, errors });
        rememberEntered(slug, entered);
        startSending(() => router.push(submissionPath(slug, entered.id)));
      } catch (error) {
        unstable_rethrow(error);
        setAnswer({
          picks,
          errors: [{ message: `${t("builder.trouble.unreachable")} ${t("builder.trouble.resend")}` }],
        });
      }
    });
  }

  // A fault of the picks goes with them, whatever changed them.
  const isAnswered = answer?.picks.chosen.join() === picks.chosen.join();
  return { errors: answer?.errors.filter(({ field }) => isAnswered || field !== "picks") ?? [], isPending, submit };
}
