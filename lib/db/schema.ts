// The site lives in the first schema on its user's search path, which need not be `public`.
import { singleton } from "../runtime/singleton.ts";

const found = singleton("schema", () => ({ name: "public" }));

/** Start-up calls this before any table is read. */
export function adoptSchema(name: string): void {
  found.name = name;
}

export const siteSchema = (): string => found.name;
