import { useId, type KeyboardEvent, type ReactNode } from "react";
import { Name } from "@/components/ui/names.tsx";
import type { BallotContest } from "@/lib/envelopes/voting.ts";
import { isTickBallot } from "@/components/announcement/ballot-wording.ts";
import { t } from "@/lib/language/translate.ts";
import { withMinusSign } from "@/lib/language/formats.ts";

/** More than these do not fit two rows on a phone. */
const MOST_CIRCLES = 11;

interface ScoreInputProps {
  contest: BallotContest;
  candidate: number;
  score: number | null;
  onScore: (score: number | null) => void;
}

function Particulars({
  id,
  contest,
  candidate,
}: Pick<ScoreInputProps, "contest" | "candidate"> & { id: string }): ReactNode {
  const lines = [contest.groups[candidate].join(" · "), contest.about[candidate]];
  return (
    <div id={id} className="text-sm text-muted">
      {lines.map(
        (line, at) =>
          line && (
            <p key={at}>
              <Name>{line}</Name>
            </p>
          ),
      )}
    </div>
  );
}

function Circle({
  value,
  name,
  score,
  onScore,
}: Pick<ScoreInputProps, "score" | "onScore"> & { value: number | null; name: string }): ReactNode {
  const look =
    value === null
      ? "border-dashed checked:border-solid checked:bg-sunken"
      : "checked:border-accent checked:bg-accent forced-colors:checked:border-8";
  return (
    <label className="relative">
      <input
        type="radio"
        name={name}
        checked={score === value}
        onChange={() => onScore(value)}
        aria-label={value === null ? t("vote.marking.noScore") : withMinusSign(String(value))}
        className={`peer block size-11 cursor-pointer scroll-mb-28 appearance-none rounded-full border-2 border-edge bg-surface ${look}`}
      />
      <span
        aria-hidden="true"
        dir="ltr"
        className={`pointer-events-none absolute inset-0 grid place-items-center font-semibold ${value === null ? "text-muted" : "peer-checked:text-on-accent"}`}
      >
        {value === null ? "–" : withMinusSign(String(value))}
      </span>
    </label>
  );
}

export function ScoreInput({ contest, candidate, score, onScore }: ScoreInputProps): ReactNode {
  const id = useId();
  const name = <Name>{contest.candidates[candidate]}</Name>;
  const particulars = <Particulars id={`${id}-about`} contest={contest} candidate={candidate} />;
  const min = Number(contest.scale.min);
  const scores = Array.from({ length: Number(contest.scale.max) - min + 1 }, (_, step) => min + step);

  if (contest.withdrawn.includes(candidate)) {
    return (
      <p className="text-muted">
        <s>{name}</s> <span className="text-sm font-semibold">{t("vote.marking.withdrawnTag")}</span>
      </p>
    );
  }
  if (isTickBallot(contest) || scores.length > MOST_CIRCLES) {
    const shared = { id, "aria-describedby": `${id}-about` };
    return (
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 grow basis-40">
          <label htmlFor={id} className="block cursor-pointer font-bold">
            {name}
          </label>
          {particulars}
        </div>
        {isTickBallot(contest) ? (
          <input
            {...shared}
            type="checkbox"
            checked={score === 1}
            onChange={({ target }) => onScore(target.checked ? 1 : null)}
            className="size-9 shrink-0 cursor-pointer scroll-mb-28"
          />
        ) : (
          <select
            {...shared}
            value={score ?? ""}
            onChange={({ target }) => onScore(target.value === "" ? null : Number(target.value))}
            className="control w-auto scroll-mb-28"
          >
            <option value="">{t("vote.marking.noScore")}</option>
            {scores.map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        )}
      </div>
    );
  }

  /** A digit is quicker than the arrow keys, down a long list. */
  function takeDigit({ key, currentTarget, altKey, ctrlKey, metaKey }: KeyboardEvent<HTMLElement>): void {
    if (!/^\d$/.test(key) || altKey || ctrlKey || metaKey || !scores.includes(Number(key))) return;
    onScore(Number(key));
    currentTarget.querySelectorAll("input")[Number(key) - min + 1].focus();
  }

  return (
    <fieldset role="radiogroup" aria-describedby={`${id}-about`} className="min-w-0" onKeyDown={takeDigit}>
      <legend className="font-bold">{name}</legend>
      {particulars}
      <div className="mt-2 flex flex-wrap gap-1 sm:gap-2">
        {[null, ...scores].map((value) => (
          <Circle key={value} value={value} name={id} score={score} onScore={onScore} />
        ))}
      </div>
    </fieldset>
  );
}
