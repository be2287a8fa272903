import { AsyncLocalStorage } from "node:async_hooks";
import { Refusal } from "./refusal.ts";
import { singleton } from "./singleton.ts";

const visits = singleton("visits", () => new AsyncLocalStorage<{ client: string; wasTooFast: boolean }>());

/** Whatever `work` sets off, however deep in a page, is done for this client. */
export function asVisitor<T>(client: string, work: () => T): T {
  return visits.run({ client, wasTooFast: false }, work);
}

/** Undefined outside a request. */
export function currentVisitor(): string | undefined {
  return visits.getStore()?.client;
}

/** A page may catch this and say that it is busy. That is true for one visitor alone, so the visit remembers it. */
export function tooFastRefusal(message: string, retryAfterSeconds: number): Refusal {
  const visit = visits.getStore();
  if (visit) visit.wasTooFast = true;
  return new Refusal("too-fast", message, retryAfterSeconds);
}

export function wasTooFast(): boolean {
  return visits.getStore()?.wasTooFast ?? false;
}
