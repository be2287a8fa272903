import { useEffect, useRef, useState } from "react";
import type { FromWorker, Reading, Result, Source, ToWorker } from "./messages.ts";
import { t } from "@/lib/language/translate.ts";
import { catalogue } from "@/lib/language/catalogue.ts";

interface Progress {
  readonly busy?: "reading" | "counting";
  readonly reading?: Reading;
  readonly settledShare?: number;
  readonly result?: Result;
  readonly fault?: string;
}

export interface Counting extends Progress {
  read(source: Source): void;
  count(seats: number): void;
  stop(): void;
}

function after(progress: Progress, message: FromWorker): Progress {
  if ("fault" in message) return { ...progress, fault: t("counter.failed", { cause: message.fault }), busy: undefined };
  const goesOn = "settledShare" in message || ("result" in message && message.result.margins === null);
  return { ...progress, ...message, busy: goesOn ? progress.busy : undefined };
}

/** Each reading has a worker of its own, so that no answer about an earlier one can arrive. */
export function useCount(startWorker: () => Worker): Counting {
  const [progress, setProgress] = useState<Progress>({});
  const worker = useRef<Worker>(null);
  useEffect(() => () => worker.current?.terminate(), []);
  const post = (message: ToWorker): void => worker.current?.postMessage(message);

  function read(source: Source): void {
    worker.current?.terminate();
    const started = (worker.current = startWorker());
    started.onmessage = ({ data }: MessageEvent<FromWorker>) => setProgress((earlier) => after(earlier, data));
    started.onerror = () => setProgress({ fault: t("counter.cannotRun") });
    setProgress({ busy: "reading" });
    post({ source, messages: catalogue() });
  }

  function count(seats: number): void {
    const { reading } = progress;
    const candidates = reading && "summary" in reading ? reading.summary.candidates.length : 0;
    if (seats >= candidates) return setProgress({ reading, fault: t("counter.tooManySeats", { seats, candidates }) });
    setProgress({ busy: "counting", reading });
    post({ seats });
  }

  return { ...progress, read, count, stop: () => post("stop") };
}
