"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";

export interface FormError {
  message: string;
  /** The id of the control at fault. */
  field?: string;
}

/** Lists what is wrong with a form, and takes the focus so that nobody misses it. Empty, it shows nothing. */
export function ErrorSummary({ errors }: { errors: readonly FormError[] }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const messages = errors.map((error) => error.message).join("\n");
  useEffect(() => box.current?.focus(), [messages]);

  if (errors.length === 0) return null;
  return (
    <div ref={box} role="alert" tabIndex={-1} className="mb-6 max-w-measure rounded-md border-4 border-bad p-4">
      <h2 className="text-lg">{t("ui.problemHeading")}</h2>
      <ul className="mt-2 space-y-1 font-semibold wrap-anywhere text-bad">
        {errors.map(({ message, field }, index) => (
          <li key={index}>
            {field ? (
              <a href={`#${field}`} className="text-bad">
                {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
