import type { ComponentProps, ReactNode } from "react";
import { t } from "@/lib/language/translate.ts";

export interface FieldProps {
  /** Also the control's id unless `id` is given, so that an error summary can link to it. */
  name: string;
  id?: string;
  label: ReactNode;
  hint?: ReactNode;
  error?: string;
}

export function describedBy(id: string, { hint, error }: Pick<FieldProps, "hint" | "error">): string | undefined {
  return [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ") || undefined;
}

export function fieldClass(error: string | undefined): string {
  return `min-w-0 max-w-measure space-y-1.5 ${error ? "border-s-4 border-bad ps-4" : ""}`;
}

export function FieldNotes({ id, hint, error }: { id: string } & Pick<FieldProps, "hint" | "error">): ReactNode {
  return (
    <>
      {hint && (
        <div id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </div>
      )}
      {error && (
        <p id={`${id}-error`} className="font-semibold wrap-anywhere text-bad">
          <span className="sr-only">{t("ui.errorPrefix")} </span>
          {error}
        </p>
      )}
    </>
  );
}

function Field({ id, label, hint, error, children }: Omit<FieldProps, "name"> & FrameProps): ReactNode {
  return (
    <div className={fieldClass(error)}>
      <label htmlFor={id} className="block font-semibold">
        {label}
      </label>
      <FieldNotes id={id} hint={hint} error={error} />
      {children}
    </div>
  );
}

interface FrameProps {
  id: string;
  children: ReactNode;
}

type Control<Tag extends "input" | "textarea" | "select"> = FieldProps & ComponentProps<Tag>;

/** Parts a field's props into those of its frame and those of its control. */
function split<Props extends FieldProps & { className?: string }>(
  props: Props,
): [Omit<FieldProps, "name"> & { id: string }, Omit<Props, "label" | "hint" | "error">] {
  const { label, hint, error, ...control } = props;
  const id = props.id ?? props.name;
  const wiring = {
    id,
    className: `control ${props.className ?? ""}`,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": describedBy(id, props),
  };
  return [
    { id, label, hint, error },
    { ...control, ...wiring },
  ];
}

/** Any `<input>` that is typed in or picks a file. Narrow it with a class such as `max-w-32`. */
export function TextField(props: Control<"input">): ReactNode {
  const [frame, control] = split(props);
  return (
    <Field {...frame}>
      <input {...control} />
    </Field>
  );
}

export function TextAreaField(props: Control<"textarea">): ReactNode {
  const [frame, control] = split(props);
  return (
    <Field {...frame}>
      <textarea rows={4} {...control} />
    </Field>
  );
}

export function SelectField(props: Control<"select">): ReactNode {
  const [frame, control] = split(props);
  return (
    <Field {...frame}>
      <select {...control} />
    </Field>
  );
}

/** The options of a `<select>`, from their labels by value. */
export function Options({ labels }: { labels: Readonly<Record<string, string>> }): ReactNode {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}
