"use client";

import { unstable_rethrow, usePathname } from "next/navigation";
import {
  createContext,
  startTransition,
  useActionState,
  useEffect,
  useRef,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { Button, ButtonRow } from "@/components/ui/button.tsx";
import { Radios } from "@/components/ui/choices.tsx";
import { Copyable } from "@/components/ui/copyable.tsx";
import { ErrorSummary } from "@/components/ui/error-summary.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { FormMemoryContext, useFormMemory } from "@/components/ui/use-form-memory.ts";
import type { FormAction, FormState } from "./form-state.ts";

const UNSENT: FormState = { errors: [] };
export const FormStateContext = createContext(UNSENT);

function unanswered(error: unknown): FormState {
  unstable_rethrow(error);
  return {
    errors: [
      { message: "The site did not answer. What you entered is still here: check your connection, and try again." },
    ],
  };
}

interface FormProps {
  action: FormAction;
  /** The button's text. */
  submit: ReactNode;
  variant?: "primary" | "secondary" | "danger";
  small?: boolean;
  /** Values that go with the form unseen, such as the id of what it changes. */
  hidden?: Record<string, string>;
  /** Stands next to the button. */
  aside?: ReactNode;
  /** Once it is done, it goes on showing what was entered. */
  keep?: boolean;
  children?: ReactNode;
}

/** A form on a server action. It lists errors, keeps what was typed until it is saved, and works without JavaScript. */
export function Form({ action, submit, variant, small, hidden = {}, aside, keep, children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const identity = JSON.stringify([usePathname(), hidden, typeof submit === "string" && submit]);
  const { memory, isRestored } = useFormMemory(form, identity);

  async function act(_: FormState, data: FormData): Promise<FormState> {
    let isSaved = true;
    try {
      // A redirect is thrown, and means that it was saved too.
      const answer = await action(UNSENT, data).catch(unanswered);
      isSaved = answer.errors.length === 0;
      return answer;
    } finally {
      if (isSaved) memory.forget();
    }
  }

  // The first serves a page without JavaScript. The second outlives a lost connection, and so does what was typed.
  const [served, post] = useActionState(action, UNSENT);
  const [state, dispatch, pending] = useActionState(act, served);
  const { errors, done, secret, question } = state;

  useEffect(() => {
    if (state.done && !keep) form.current?.reset();
    // The same error a second time must be noticed too.
    form.current?.querySelector<HTMLElement>("[role=alert]")?.focus();
  }, [state, keep]);

  /** React would empty the form after its own dispatch, errors or not. */
  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    if (!pending) startTransition(() => dispatch(data));
  }

  return (
    <form ref={form} action={post} onSubmit={send} onChange={() => memory.note()} noValidate>
      <ErrorSummary errors={errors} />
      <div role="status">
        {done && (
          <Notice tone="good" className="mb-6 max-w-measure">
            <p className="wrap-anywhere">{done}</p>
            {secret && <Copyable {...secret} />}
          </Notice>
        )}
      </div>
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <div className="space-y-6">
        <FormMemoryContext key={String(isRestored)} value={memory}>
          <FormStateContext value={state}>{children}</FormStateContext>
        </FormMemoryContext>
        {question && (
          <Radios
            key={question.options[0].value}
            {...question}
            error={errors.find(({ field }) => field === question.name)?.message}
          />
        )}
        <ButtonRow>
          <Button
            variant={variant}
            small={small}
            aria-disabled={pending}
            className={pending ? "cursor-wait opacity-80" : ""}
          >
            {submit}
          </Button>
          {aside}
        </ButtonRow>
      </div>
    </form>
  );
}
