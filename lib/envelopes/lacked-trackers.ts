export const trackerRows = (trackers: string): string[] => trackers.match(/^[0-9a-f]{32},.*/gm) ?? [];

/** Of the rows of an opening, those that a published trackers.csv lacks. Its further rows are the papers. */
export function lackedTrackers(opening: string, published: string): string[] {
  const left = new Map<string, number>();
  for (const row of trackerRows(published)) left.set(row, (left.get(row) ?? 0) + 1);
  return trackerRows(opening).flatMap((row) => {
    const count = left.get(row) ?? 0;
    left.set(row, count - 1);
    return count > 0 ? [] : row.slice(0, 32);
  });
}
