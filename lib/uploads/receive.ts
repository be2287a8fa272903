import { InputError } from "../ballots/input-error.ts";
import { LIMITS } from "../ballots/limits.ts";
import { readMultipart } from "./multipart.ts";
import { readInThread, type ReadRequest, type UploadMatch } from "./read-in-thread.ts";
import { openSpool } from "./spool.ts";

/** A multipart form whose parts `ballots` wait, unread, in a spool. */
export interface ReceivedForm {
  readonly fields: Record<string, string>;
  read(request: ReadRequest): Promise<UploadMatch>;
}

/** The files are gone when `work` ends. It sees the other parts first, so it can refuse bad settings cheaply. */
export async function withReceivedForm<T>(request: Request, work: (form: ReceivedForm) => Promise<T>): Promise<T> {
  const spool = await openSpool();
  try {
    const { fields, files } = await readMultipart(request, spool, LIMITS.uploadBytes);
    return await work({
      fields,
      async read(wanted) {
        if (files.length === 0) throw new InputError('The form has no ballot file. Send it in the part "ballots".');
        return readInThread({ ...wanted, descriptor: spool.fd, files }, request.signal);
      },
    });
  } finally {
    await spool.close();
  }
}
