import type { ChangeEventHandler, ComponentProps, ReactNode } from "react";
import { describedBy, fieldClass, FieldNotes, type FieldProps } from "./fields.tsx";

export interface Choice {
  value: string;
  label: ReactNode;
  hint?: ReactNode;
  disabled?: boolean;
}

type OptionProps = ComponentProps<"input"> & { id: string; label: ReactNode; hint?: ReactNode };

function Option({ label, hint, ...input }: OptionProps): ReactNode {
  return (
    <div className="flex break-inside-avoid gap-3 py-1.5">
      <input {...input} aria-describedby={describedBy(input.id, { hint })} className="size-6 shrink-0 cursor-pointer" />
      <div className="min-w-0">
        <label htmlFor={input.id} className="block cursor-pointer wrap-anywhere">
          {label}
        </label>
        <FieldNotes id={input.id} hint={hint} />
      </div>
    </div>
  );
}

type GroupProps = FieldProps & {
  options: readonly Choice[];
  /** Sets a long list in columns on a wide screen. */
  columns?: boolean;
  onChange?: ChangeEventHandler<HTMLInputElement>;
};

function Group(
  props: GroupProps & { type: "radio" | "checkbox"; checked: readonly string[]; required?: boolean },
): ReactNode {
  const { name, id = name, label, hint, error, options, columns, checked, ...input } = props;
  return (
    <fieldset className={fieldClass(error)} aria-describedby={describedBy(`${id}-group`, props)}>
      <legend className="font-semibold">{label}</legend>
      <FieldNotes id={`${id}-group`} hint={hint} error={error} />
      <div className={columns ? "gap-8 sm:columns-2" : undefined}>
        {options.map((option, index) => (
          <Option
            key={option.value}
            {...input}
            {...option}
            name={name}
            // The first option takes the group's id, so that an error summary's link lands on it.
            id={index === 0 ? id : `${id}-${index}`}
            defaultChecked={checked.includes(option.value)}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function Radios({
  defaultValue,
  ...props
}: GroupProps & { defaultValue?: string; required?: boolean }): ReactNode {
  return <Group {...props} type="radio" checked={defaultValue === undefined ? [] : [defaultValue]} />;
}

export function Checkboxes({
  defaultValues = [],
  ...props
}: GroupProps & { defaultValues?: readonly string[] }): ReactNode {
  return <Group {...props} type="checkbox" checked={defaultValues} />;
}

export function Checkbox({ error, id, ...props }: FieldProps & ComponentProps<"input">): ReactNode {
  const inputId = id ?? props.name;
  return (
    <div className={fieldClass(error)}>
      <FieldNotes id={inputId} error={error} />
      <Option {...props} id={inputId} type="checkbox" aria-invalid={error ? true : undefined} />
    </div>
  );
}
