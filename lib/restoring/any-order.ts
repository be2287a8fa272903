/** One file may need another first, so those that fail are tried again for as long as any succeeds. Gives the faults. */
export async function inAnyOrder<File>(
  files: readonly File[],
  faultOf: (file: File) => Promise<string | undefined>,
): Promise<string[]> {
  const failed: [File, string][] = [];
  for (const file of files) {
    const fault = await faultOf(file);
    if (fault !== undefined) failed.push([file, fault]);
  }
  if (failed.length === files.length) return failed.map(([, fault]) => fault);
  return inAnyOrder(
    failed.map(([file]) => file),
    faultOf,
  );
}
