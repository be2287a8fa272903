import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";

let workerUrl: string | undefined;

/** An offline file holds its worker's script as text. */
export function startWorker(): Worker {
  const source = document.getElementById("worker")?.textContent ?? "";
  return new Worker((workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }))));
}

export function show(page: ReactNode): void {
  createRoot(document.getElementById("page") ?? document.body).render(
    <main className="page-width pt-6 pb-16 sm:pt-10">{page}</main>,
  );
}
