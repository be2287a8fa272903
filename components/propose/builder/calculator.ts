import type { BuilderFigures } from "@/lib/analysis/index.ts";
import type { WinnerSet } from "@/lib/quality/rules.ts";
import type { Scorer, Verdict } from "./appraisal.ts";
import { askSite } from "./ask-site.ts";
import { BrowserSolver, type JobOptions } from "./browser-solver.ts";
import type { BuilderActions } from "./form-state.ts";
import { idsOf, type Picks, picksOf } from "./picks.ts";
import type { FixedSetup } from "./setup.ts";
import type { Found } from "./solver-messages.ts";

/** Works in the browser where it can. The server takes over for a large election, or once the worker has failed. */
export class Calculator implements Scorer {
  usesServer: boolean;
  private readonly browser: BrowserSolver;

  constructor(
    private readonly setup: FixedSetup,
    private readonly compareOnServer: BuilderActions["compare"],
  ) {
    this.usesServer = setup.isLarge;
    this.browser = new BrowserSolver(setup.slug, setup.rules);
  }

  figures(picks: Picks): Promise<BuilderFigures> {
    return this.either(
      () => this.browser.run({ task: "figures", picks }),
      () => this.post("score", picks),
    );
  }

  compare(a: WinnerSet, b: WinnerSet): Promise<Verdict> {
    return this.either<Verdict>(
      () => this.browser.run({ task: "compare", a, b }),
      () =>
        this.compareOnServer(this.setup.slug, idsOf(this.setup, a), idsOf(this.setup, b)).catch(() =>
          Promise.reject(new Error("unreachable")),
        ),
    );
  }

  improve(picks: Picks, options: JobOptions): Promise<Found> {
    return this.either<Found>(
      () => this.browser.run({ task: "improve", picks }, options),
      async () => {
        const { winnerIds } = await this.post<{ winnerIds: string[] }>("improve", picks, options.signal);
        const winners = winnerIds.map((id) => this.setup.candidates.findIndex((candidate) => candidate.id === id));
        return { winners: picksOf(this.setup.rules, winners).chosen, status: "feasible" };
      },
    );
  }

  search(picks: Picks, options: JobOptions): Promise<Found> {
    return this.browser.run({ task: "search", picks }, options);
  }

  close(): void {
    this.browser.close();
  }

  private async either<Result>(inBrowser: () => Promise<Result>, onServer: () => Promise<Result>): Promise<Result> {
    if (this.usesServer) return onServer();
    return inBrowser().catch(() => {
      this.usesServer = true;
      return onServer();
    });
  }

  private async post<Answer>(route: string, { chosen, pinned }: Picks, signal?: AbortSignal): Promise<Answer> {
    const body = JSON.stringify({
      winners: idsOf(this.setup, chosen),
      pinned: idsOf(this.setup, pinned),
    });
    const headers = { "Content-Type": "application/json" };
    return (await askSite(this.setup.slug, route, { method: "POST", headers, body, signal })).json();
  }
}
