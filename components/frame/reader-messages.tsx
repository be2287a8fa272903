import type { ReactNode } from "react";
import { catalogue } from "@/lib/language/catalogue.ts";
import { AddReaderMessages } from "./add-reader-messages.tsx";

/** Goes around whatever reads a file or a list in the browser. The script of a page's messages lacks the reader's. */
export function ReaderMessages({ children }: { children: ReactNode }): ReactNode {
  return <AddReaderMessages reader={catalogue().reader}>{children}</AddReaderMessages>;
}
