import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { LanguageLinks } from "@/components/ui/language-links.tsx";
import { setCatalogueSource, type Catalogue } from "@/lib/language/catalogue.ts";

let workerUrl: string | undefined;

/** An offline file holds its worker's script as text. */
export function startWorker(): Worker {
  const source = document.getElementById("worker")?.textContent ?? "";
  return new Worker((workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }))));
}

const catalogues = JSON.parse(document.getElementById("messages")?.textContent ?? "") as Catalogue[];
const catalogueOf = (code: string): Catalogue[] => catalogues.filter(({ language }) => language.code === code);

/** The choice stands after the #, as a file may have no storage. Else it is the browser's, or English. */
function chosenCatalogue(): Catalogue {
  const wanted = [location.hash.slice(1), ...navigator.languages.flatMap((tag) => [tag, tag.split("-")[0]])];
  return wanted.flatMap(catalogueOf)[0] ?? catalogues[0];
}

export function show(title: () => string, page: () => ReactNode): void {
  const chosen = chosenCatalogue();
  setCatalogueSource(() => chosen);
  Object.assign(document.documentElement, { lang: chosen.language.code, dir: chosen.language.direction });
  document.title = `${title()} – Winnerset`;
  addEventListener("hashchange", () => catalogueOf(location.hash.slice(1)).length > 0 && location.reload());
  createRoot(document.getElementById("page") ?? document.body).render(
    <main className="page-width pt-6 pb-16 sm:pt-10">
      {page()}
      <div className="mt-12 border-t pt-4 text-sm text-muted">
        <LanguageLinks choices={catalogues.map(({ language }) => language)} hrefOf={(code) => `#${code}`} />
      </div>
    </main>,
  );
}
