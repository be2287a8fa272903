import { AsyncLocalStorage } from "node:async_hooks";
import { singleton } from "./singleton.ts";

const visitors = singleton("visitor", () => new AsyncLocalStorage<string>());

/** Whatever `work` sets off, however deep in a page, is done for this client. */
export function asVisitor<T>(client: string, work: () => T): T {
  return visitors.run(client, work);
}

/** Undefined outside a request. */
export function currentVisitor(): string | undefined {
  return visitors.getStore();
}
