import type { Received } from "@/lib/announcements/count/receive.ts";
import { InputError } from "@/lib/ballots/input-error.ts";
import { LIMITS } from "@/lib/ballots/limits.ts";
import type { PreviewRow } from "@/lib/readers/read-error.ts";
import { toReadOptions, type Overrides } from "./overrides.ts";

/** The site keeps neither a file nor its first rows, so the tab holds on to them in order to send it again. */
export interface Held {
  readonly file: File;
  /** By contest, and under `WHOLE_FILE`. */
  readonly overrides: Readonly<Record<string, Overrides>>;
  readonly rows?: readonly PreviewRow[];
}

/** No slug has a space. */
export const WHOLE_FILE = "whole file";

const CUT_OFF = "The upload did not get through. If you have changed a file since you chose it, choose it again.";

function formOf({ file, overrides }: Held): FormData {
  if (file.size > LIMITS.uploadBytes) throw new InputError("The file is over the limit of 2 GiB.");
  const answers = Object.entries(overrides).map(([contest, own]) => ({
    ...toReadOptions(own),
    contest: contest === WHOLE_FILE ? undefined : contest,
    leaveOut: own.leaveOut,
  }));
  const form = new FormData();
  form.set("answers", JSON.stringify(answers));
  form.set("scale", overrides[WHOLE_FILE]?.scale?.trim() ?? "");
  form.set("ballots", file);
  return form;
}

function refusalOf({ response, status }: XMLHttpRequest): InputError {
  // The later lines of a problem's detail repeat the first of its errors.
  if (response?.detail) return new InputError(response.detail.split("\n")[0], response.errors);
  return new InputError(`The server did not take the file (status ${status}). Tell the site’s operator.`);
}

/** Uses XMLHttpRequest, since `fetch` does not report an upload's progress. */
export function sendFile(
  url: string,
  held: Held,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Received> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    request.upload.onload = () => onProgress(1);
    request.onload = () =>
      request.status < 300 && request.response ? resolve(request.response) : reject(refusalOf(request));
    request.onerror = () => reject(new InputError(CUT_OFF));
    request.onabort = () => reject(new InputError("You cancelled the upload."));
    signal.addEventListener("abort", () => request.abort());
    request.send(formOf(held));
  });
}
