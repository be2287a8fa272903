import { AsyncLocalStorage } from "node:async_hooks";
import { Refusal } from "./refusal.ts";
import { singleton } from "./singleton.ts";

/** A sign that visitors do not use the address that the site guesses. `reachedAt` is null if a proxy does not say. */
export interface AddressDoubt {
  readonly reachedAt: string | null;
}

interface Visit {
  readonly client: string;
  readonly addressDoubt?: AddressDoubt;
  wasTooFast: boolean;
}

const visits = singleton("visits", () => new AsyncLocalStorage<Visit>());

/** Whatever `work` sets off, however deep in a page, is done for this client. */
export function asVisitor<T>(client: string, work: () => T, addressDoubt?: AddressDoubt): T {
  return visits.run({ client, addressDoubt, wasTooFast: false }, work);
}

export function currentAddressDoubt(): AddressDoubt | undefined {
  return visits.getStore()?.addressDoubt;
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
