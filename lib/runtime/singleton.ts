/** One value a process, though Next bundles a module once for pages and again for routes. */
export function singleton<T>(name: string, create: () => T): T {
  const key = Symbol.for(`winnerset.${name}`);
  const holder = globalThis as Record<symbol, unknown>;
  if (!(key in holder)) holder[key] = create();
  return holder[key] as T;
}
