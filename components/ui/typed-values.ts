/** What stands in a form's controls, by name. */
export type TypedValues = Readonly<Record<string, readonly string[]>>;

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const isTick = (control: Control): control is HTMLInputElement => ["checkbox", "radio"].includes(control.type);

/** Never a password. Hidden fields belong to the page, and a file cannot be put back. */
function controlsOf(form: HTMLFormElement): Control[] {
  const controls = [...form.querySelectorAll<Control>("input, textarea, select")];
  return controls.filter(
    ({ name, type }) => name !== "" && !["password", "hidden", "file"].includes(type) && !/password/i.test(name),
  );
}

export function readTyped(form: HTMLFormElement): TypedValues {
  const typed: Record<string, string[]> = {};
  for (const control of controlsOf(form)) {
    typed[control.name] ??= [];
    if (!isTick(control) || control.checked) typed[control.name].push(control.value);
  }
  return typed;
}

/** A folded control that it changes is unfolded, so that nothing is sent unseen. */
export function restoreTyped(form: HTMLFormElement, typed: TypedValues): void {
  for (const control of controlsOf(form).filter(({ name }) => Object.hasOwn(typed, name))) {
    const values = typed[control.name];
    if (isTick(control) ? control.checked === values.includes(control.value) : control.value === values[0]) continue;
    if (isTick(control)) control.checked = !control.checked;
    else control.value = values[0];
    for (let fold = control.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
  }
}
