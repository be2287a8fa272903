// What was typed outlasts Back and a reload in the tab's own storage, which goes when the tab is closed.
// A browser may refuse the storage, or have filled it. A form then works as if nothing had been typed before.

/** Raise it when the shape of anything remembered changes, since a tab can stay open through an upgrade. */
const PREFIX = "winnerset 1 ";

export function recall<Value>(key: string): Value | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null") as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Null forgets it. */
export function remember(key: string, value: unknown): void {
  try {
    // First, so that a full storage does not keep an older value.
    sessionStorage.removeItem(PREFIX + key);
    if (value !== null) sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {}
}

export function forgetAll(): void {
  try {
    sessionStorage.clear();
  } catch {}
}
