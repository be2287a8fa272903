import { randomUUID } from "node:crypto";
import { open, unlink, type FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

/** A temporary file without a name: whatever happens to the process, no voter's data is left behind. */
export async function openSpool(): Promise<FileHandle> {
  const name = path.join(tmpdir(), `winnerset-upload-${randomUUID()}`);
  const file = await open(name, "wx+", 0o600);
  try {
    await unlink(name);
  } catch (error) {
    await file.close();
    throw error;
  }
  return file;
}
