"use client";

import type { ReactNode } from "react";
import { catalogue, setCatalogueSource, type Catalogue } from "@/lib/language/catalogue.ts";

/** A server has them already. A browser keeps them, since its language changes only with a new document. */
export function AddReaderMessages({
  reader,
  children,
}: Pick<Catalogue, "reader"> & { children: ReactNode }): ReactNode {
  if (!Object.hasOwn(catalogue(), "reader")) {
    const whole = { ...catalogue(), reader };
    setCatalogueSource(() => whole);
  }
  return children;
}
