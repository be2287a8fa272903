"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode, type SubmitEvent } from "react";
import { Button, ButtonRow, LinkButton } from "@/components/ui/button.tsx";
import { Details } from "@/components/ui/details.tsx";
import { SelectField } from "@/components/ui/fields.tsx";
import { Notice } from "@/components/ui/notice.tsx";
import { recall, remember } from "@/components/ui/tab-memory.ts";
import { useHydrated } from "@/components/ui/use-hydrated.ts";
import type { ListedCandidate } from "@/lib/ballots/listed-candidate.ts";
import type { ReadReport } from "@/lib/readers/read-report.ts";
import type { FileView } from "@/lib/uploads/read-in-thread.ts";
import { toProblem, toUpload, type Attempt, type Entry } from "./attempt.ts";
import { CandidateListFields, listText } from "./candidate-list-fields.tsx";
import { Controls, type ControlProps } from "./controls.tsx";
import { FilePicker } from "./file-picker.tsx";
import { FileSettings } from "./file-settings.tsx";
import { shapeOfHelp, shapeOfReport } from "./file-shape.ts";
import { overridesOf, type Overrides } from "./overrides.ts";
import { UploadProgress } from "./progress.tsx";
import { Refusal, remediesOf } from "./refusal.tsx";
import { sendFiles, type ReadProblem } from "./send-files.ts";

/** The server keeps neither an upload nor its first rows, so this tab holds on to them for each draft. */
const lastSent = new Map<string, Attempt>();

interface UploaderProps {
  /** The draft whose ballots are replaced, with what was read last time. Without it, an upload makes a draft. */
  draft?: { id: string; report: ReadReport | null; candidates?: readonly ListedCandidate[]; next: string };
  /** The slug of the void election that the new draft replaces. */
  replaces?: string;
  /** That election's scale. */
  scale?: string;
  /** What the draft's rules leave to be asked about its file. */
  question?: ReadProblem;
}

function firstAttempt({ draft, scale: known }: UploaderProps): Attempt {
  const list = listText(draft?.candidates);
  if (!draft?.report) return { entries: [], scale: known, list };
  const { scale, ...overrides } = overridesOf(draft.report);
  const shape = shapeOfReport(draft.report);
  const files = draft.report.files ?? [{ name: "" }];
  const entries = files.map(({ name }) => ({
    name,
    ...(files.length > 1 ? { overrides: {}, shape: {} } : { overrides, shape }),
  }));
  return lastSent.get(draft.id) ?? { entries, scale, list };
}

export function Uploader(props: UploaderProps): ReactNode {
  const { draft, replaces, question } = props;
  const router = useRouter();
  const [attempt, setAttempt] = useState(() => firstAttempt(props));
  const [hadList, setHadList] = useState(attempt.list !== "");
  const [shown, setShown] = useState(0);
  const [isChanged, setChanged] = useState(false);
  const [problem, setProblem] = useState(question);
  const [sending, setSending] = useState<{ share: number; abort: AbortController }>();
  const [isOpening, startOpening] = useTransition();
  const alert = useRef<HTMLDivElement>(null);
  const isHydrated = useHydrated();
  useEffect(() => alert.current?.focus(), [problem]);

  const memoryKey = `upload ${draft?.id ?? replaces ?? ""}`;
  const [hasRecalled, setRecalled] = useState(false);
  if (isHydrated && !hasRecalled) {
    setRecalled(true);
    const typed = recall<Pick<Attempt, "list" | "scale">>(memoryKey);
    if (typed && (typed.list !== attempt.list || typed.scale !== attempt.scale)) {
      setAttempt({ ...attempt, ...typed });
      setHadList(typed.list !== "");
      setChanged(true);
    }
  }

  const { entries } = attempt;
  const withEntry = (index: number, change: (entry: Entry) => Partial<Entry>): Attempt => ({
    ...attempt,
    entries: entries.map((entry, at) => (at === index ? { ...entry, ...change(entry) } : entry)),
  });

  function change(next: Attempt): void {
    setAttempt(next);
    setChanged(true);
    remember(memoryKey, { list: next.list, scale: next.scale });
  }

  function show(found: ReadProblem): void {
    const { file = 0 } = found.help;
    setAttempt(withEntry(file, ({ shape }) => ({ shape: shapeOfHelp(found.help, shape) })));
    setShown(file);
    setProblem(found);
  }

  async function upload(): Promise<void> {
    const { files, options } = await toUpload(attempt);
    const query = new URLSearchParams({ ...(draft && { draft: draft.id }), ...(replaces && { replaces }) });
    const abort = new AbortController();
    setProblem(undefined);
    setSending({ share: 0, abort });
    const answer = await sendFiles<{ draftId: string; views: FileView[] }>({
      url: `/commission/upload?${query}`,
      files,
      fields: { options: JSON.stringify(options) },
      signal: abort.signal,
      onProgress: (share) => setSending({ share, abort }),
    });
    setSending(undefined);
    if ("message" in answer) return show(answer);
    const read = entries.map((entry, at) => {
      const view = answer.views[at];
      return { ...entry, shape: view ? { matches: entry.shape.matches, ...shapeOfReport(view), rows: view.rows } : {} };
    });
    remember(memoryKey, null);
    lastSent.set(answer.draftId, { ...attempt, entries: read });
    const page = `/commission/drafts/${answer.draftId}/ballots`;
    startOpening(() => (draft ? router.replace(`${page}?read=${Date.now()}`) : router.push(page)));
  }

  const isBusy = sending !== undefined || isOpening;

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!isBusy) upload().catch((error: unknown) => show(toProblem(error)));
  }

  const controlsOf = (index: number): ControlProps => ({
    shape: entries[index]?.shape ?? {},
    overrides: { ...entries[index]?.overrides, scale: attempt.scale },
    onChange: ({ scale = attempt.scale, ...own }: Overrides) =>
      change({ ...withEntry(index, ({ overrides }) => ({ overrides: { ...overrides, ...own } })), scale }),
  });
  const atFault = problem?.help.file ?? 0;
  const remedies = problem ? remediesOf(problem) : [];
  const needsList = problem?.help.option === "candidates";
  const list = <CandidateListFields text={attempt.list} onChange={(text) => change({ ...attempt, list: text })} />;
  const hasChoices = attempt.scale || entries.some(({ overrides }) => Object.values(overrides).some(Boolean));
  const isDone = draft && !isChanged && !question;
  const send = (
    <Button variant={isDone ? "secondary" : "primary"} disabled={!isHydrated} aria-disabled={isBusy}>
      {draft ? `Read the ${entries.length > 1 ? "files" : "file"} again` : "Upload and check"}
    </Button>
  );
  const isQuestion = problem?.help.option !== undefined;

  return (
    <form onSubmit={submit} noValidate className="space-y-6">
      <noscript>
        <Notice tone="warn">Uploading needs JavaScript. A program can upload through the API instead.</Notice>
      </noscript>
      {isDone && (
        <ButtonRow>
          <LinkButton href={draft.next}>This is right: continue</LinkButton>
        </ButtonRow>
      )}
      <FilePicker
        attempt={attempt}
        disabled={!isHydrated}
        onChange={(next) => {
          change(next);
          setShown(0);
          setProblem(undefined);
        }}
      />
      {problem && (
        <Refusal
          ref={alert}
          problem={problem}
          heading={<h2 className="text-lg">{isQuestion ? "This needs your answer" : "There is a problem"}</h2>}
        >
          <Controls {...controlsOf(atFault)} names={remedies} />
          {needsList && list}
          {isQuestion && send}
        </Refusal>
      )}
      {!needsList && (
        <Details
          summary={attempt.list === "" ? "List the candidates (optional)" : "Your list of candidates"}
          open={hadList}
        >
          <p className="max-w-measure">With a list, nothing is guessed: these names are looked for in the file.</p>
          {list}
        </Details>
      )}
      {entries.length > 1 && (
        <SelectField
          name="shown"
          label="Show the settings of"
          className="max-w-sm"
          value={shown}
          onChange={({ target }) => setShown(Number(target.value))}
        >
          {entries.map(({ name }, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {entries[shown] && (
        <FileSettings
          key={`${shown} ${entries[shown].name}`}
          {...controlsOf(shown)}
          prefix={shown === atFault ? "" : "shown-"}
          elsewhere={shown === atFault ? remedies : remedies.filter((name) => name === "scale")}
        />
      )}
      {hasChoices && (
        <Button
          type="button"
          variant="secondary"
          small
          onClick={() => {
            change({ list: attempt.list, entries: entries.map((entry) => ({ ...entry, overrides: {}, shape: {} })) });
            setProblem(undefined);
          }}
        >
          Clear my choices
        </Button>
      )}
      {isBusy && <UploadProgress share={sending?.share ?? 1} onCancel={() => sending?.abort.abort()} />}
      <ButtonRow>
        {!isQuestion && send}
        {draft && isChanged && (
          <LinkButton variant="secondary" href={draft.next}>
            Continue without these changes
          </LinkButton>
        )}
      </ButtonRow>
    </form>
  );
}
