export const DATA_DIR = [
  "--data-dir <folder>",
  "the site's data folder, with its key and embedded database (default: WINNERSET_DATA_DIR, or .data)",
] as const;
