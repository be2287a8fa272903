import {
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useState,
  type Dispatch,
  type RefObject,
  type SetStateAction,
} from "react";
import { recall, remember } from "./tab-memory.ts";
import { readTyped, restoreTyped, type TypedValues } from "./typed-values.ts";
import { useHydrated } from "./use-hydrated.ts";

interface Remembered {
  readonly typed: TypedValues;
  /** What scripts hold for the form, such as the rows of a table. */
  readonly states: Readonly<Record<string, unknown>>;
}

interface FormMemory {
  recallState(name: string): unknown;
  /** Remembers the controls as they stand, and any `states` too. */
  note(states?: Remembered["states"]): void;
  forget(): void;
}

export const FormMemoryContext = createContext<FormMemory | null>(null);

/**
 * Puts back what was typed into the form of this `key` before Back or a reload. `isRestored` turns true once, and
 * whatever uses `useRememberedState` must then be mounted anew.
 */
export function useFormMemory(
  form: RefObject<HTMLFormElement | null>,
  key: string,
): { memory: FormMemory; isRestored: boolean } {
  const isHydrated = useHydrated();
  const [found, setFound] = useState<Remembered | null>();
  if (isHydrated && found === undefined) setFound(recall<Remembered>(key) ?? null);

  useLayoutEffect(() => {
    if (found && form.current) restoreTyped(form.current, found.typed);
  }, [found, form]);

  const memory = useMemo((): FormMemory => {
    const statesNow = (): Remembered["states"] => recall<Remembered>(key)?.states ?? {};
    return {
      recallState: (name) => statesNow()[name],
      note(states) {
        if (form.current) remember(key, { typed: readTyped(form.current), states: { ...statesNow(), ...states } });
      },
      forget: () => remember(key, null),
    };
  }, [form, key]);
  return { memory, isRestored: Boolean(found) };
}

/** State that the form around it remembers. It must be plain JSON. */
export function useRememberedState<Value>(
  name: string,
  initial: () => Value,
): [Value, Dispatch<SetStateAction<Value>>] {
  const memory = useContext(FormMemoryContext);
  const isHydrated = useHydrated();
  const [first] = useState(
    () => (isHydrated ? (memory?.recallState(name) as Value | undefined) : undefined) ?? initial(),
  );
  const [value, setValue] = useState(first);
  const note = useEffectEvent(() => value !== first && memory?.note({ [name]: value }));
  useEffect(() => void note(), [value]);
  return [value, setValue];
}
