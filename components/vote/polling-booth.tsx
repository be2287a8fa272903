"use client";

import "@/components/check/verify/without-eval.ts";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button.tsx";
import { Link } from "@/components/ui/link.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { askSite } from "@/lib/envelopes/ask-site.ts";
import { readCode } from "@/lib/envelopes/code.ts";
import { askStatus, type VoterStatus } from "@/lib/envelopes/voting.ts";
import { t } from "@/lib/language/translate.ts";
import { BallotCheck } from "./ballot-check.tsx";
import { CastConfirmation } from "./cast-confirmation.tsx";
import { Casting } from "./casting.tsx";
import { CodeForm } from "./code-form.tsx";
import { troubleWith } from "./trouble.ts";
import { recallDraft, rememberDraft, type Draft, type KeptReceipt } from "./voter-memory.ts";
import { mayCast, VoterStanding } from "./voter-standing.tsx";
import type { VotingPlace } from "./voting-place.ts";

type Stage =
  | { readonly name: "arriving" }
  | { readonly name: "insecure" }
  | { readonly name: "asking"; readonly code?: string; readonly trouble?: string }
  | { readonly name: "admitted"; readonly code: string; readonly status: VoterStatus; readonly draft?: Draft }
  | { readonly name: "checking"; readonly code?: string }
  | { readonly name: "cast"; readonly receipt: KeptReceipt };

/** Takes the code out of the address bar, so that Back or a reload cannot bring it up for the next person. */
function takeCodeFromLink(): string | undefined {
  const given = location.hash.slice(1);
  if (!/^[\w%-]{16,}$/.test(given)) return undefined;
  history.replaceState(history.state, "", location.pathname + location.search);
  return readCode(given) ?? given;
}

export function PollingBooth({ place }: { place: VotingPlace }): ReactNode {
  const [stage, setStage] = useState<Stage>({ name: "arriving" });
  const { fingerprint } = place;

  function leave(next: Stage): void {
    rememberDraft(fingerprint, null);
    setStage(next);
  }

  function keep(status: VoterStatus, draft: Draft): void {
    rememberDraft(fingerprint, draft);
    setStage({ name: "admitted", code: draft.code, status, draft });
  }

  async function admit(code: string): Promise<void> {
    const status = await askStatus(place, code);
    if (status.state === "closed" || status.state === "cancelled") return leave({ name: "checking", code });
    const earlier = recallDraft(fingerprint);
    const draft = earlier?.code === code ? earlier : undefined;
    if (mayCast(status) && (draft || !status.voted)) return keep(status, draft ?? { code, picks: new Map(), step: 0 });
    // A pause must not cost the voter their picks.
    if (!draft || status.state !== "held") rememberDraft(fingerprint, null);
    setStage({ name: "admitted", code, status });
  }

  function tryCode(code: string): void {
    admit(code).catch((error: unknown) => setStage({ name: "asking", code, trouble: troubleWith(error) }));
  }

  const arrive = useEffectEvent((isNewLink: boolean) => {
    if (!isSecureContext) return setStage({ name: "insecure" });
    const linked = takeCodeFromLink();
    if (!linked && (isNewLink || stage.name === "cast")) return;
    const code = linked ?? ("code" in stage ? stage.code : recallDraft(fingerprint)?.code);
    if (place.state === "closed") leave({ name: "checking", code });
    else if (code) tryCode(code);
    else setStage({ name: "asking" });
  });

  // The page follows the vote, so this runs again as voting opens or closes.
  useEffect(() => {
    const onLink = (): void => arrive(true);
    const first = setTimeout(() => arrive(false));
    addEventListener("hashchange", onLink);
    return () => {
      clearTimeout(first);
      removeEventListener("hashchange", onLink);
    };
  }, [place.state]);

  if (stage.name === "arriving") {
    return <noscript>{t("vote.needsScripts")}</noscript>;
  }
  if (stage.name === "insecure") return <Notice tone="warn" title={t("vote.needsHttps")} />;
  if (stage.name === "cast") return <CastConfirmation place={place} receipt={stage.receipt} />;
  if (stage.name === "checking") {
    return <BallotCheck key={stage.code} place={place} given={stage.code} onDone={() => location.reload()} />;
  }
  if (stage.name === "asking") {
    const takeDemoCode = (): Promise<void> =>
      askSite(place, "demo-code", { body: {}, isQuick: true })
        .then(async (answer) => tryCode(((await answer.json()) as { code: string }).code))
        .catch((error: unknown) => setStage({ name: "asking", trouble: troubleWith(error) }));
    return (
      <div className="space-y-6">
        {place.isDemo && <Button onClick={takeDemoCode}>{t("vote.code.demoButton")}</Button>}
        <CodeForm
          key={`${stage.code} ${stage.trouble}`}
          submit={t("vote.code.openButton")}
          given={stage.code}
          trouble={stage.trouble}
          onCode={admit}
        />
        <p>
          {place.state === "upcoming"
            ? t("vote.opens", { time: place.opens })
            : t("vote.closes", { time: place.closes })}
        </p>
        <p>
          <Link href={`/a/${place.slug}/vote/trial`}>{t("vote.trial.link")}</Link>
        </p>
      </div>
    );
  }

  const { code, status, draft } = stage;
  if (!draft) {
    return (
      <VoterStanding
        place={place}
        status={status}
        onVoteAgain={() => keep(status, { code, picks: new Map(), step: 0 })}
      />
    );
  }
  return (
    <div className="space-y-8">
      <Casting
        place={place}
        contests={status.contests}
        draft={draft}
        onDraft={(changed) => keep(status, changed)}
        onCast={(receipt) => leave({ name: "cast", receipt })}
        onRefused={() => tryCode(code)}
      />
      <Button variant="secondary" small onClick={() => leave({ name: "asking" })}>
        {t("vote.marking.leaveButton")}
      </Button>
    </div>
  );
}
