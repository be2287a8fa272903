// The reader's options whose controls are the same for every file.
import type { ChangeEvent, ReactNode } from "react";
import { Options, SelectField, TextAreaField, TextField } from "@/components/ui/fields.tsx";
import type { TextOverride } from "./overrides.ts";

export type SettingName = Exclude<TextOverride, "race" | "sheet">;

interface Setting {
  readonly label: string;
  readonly hint?: string;
  /** Labels by value, for a setting that is chosen and not typed. */
  readonly choices?: Readonly<Record<string, string>>;
  /** For one that takes several lines. */
  readonly rows?: number;
  readonly inputMode?: "numeric";
  readonly className?: string;
}

const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1258": "Vietnamese (Windows-1258)",
  "windows-874": "Thai (Windows-874)",
  macintosh: "Western European (Mac)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-kr": "Korean (EUC-KR)",
  gb18030: "Simplified Chinese (GB 18030)",
  big5: "Traditional Chinese (Big5)",
};

const SETTINGS: Record<SettingName, Setting> = {
  scale: {
    label: "Scale",
    hint: "The lowest and highest score printed on the ballot, such as 0..9.",
    className: "max-w-32",
  },
  emptyCells: {
    label: "An empty cell means",
    choices: { blank: "No opinion (a blank)", lowest: "The lowest score, or not approved" },
  },
  blankValues: { label: "Other values that mean no opinion", hint: "One on each line, such as 99.", rows: 2 },
  headerRow: {
    label: "The row that names the candidates",
    hint: "Numbered as a spreadsheet shows it, or 0 if there is none.",
    inputMode: "numeric",
    className: "max-w-32",
  },
  skipRows: { label: "Rows that are not ballots", hint: "Such as 2, 7, 10-12." },
  keepRows: { label: "Rows that are ballots, whatever they look like" },
  emptyRows: { label: "A row of empty cells is", choices: { skip: "Not a ballot", ballot: "A ballot left all blank" } },
  hiddenRows: { label: "A hidden row is", choices: { skip: "Not a ballot", ballot: "A ballot like any other" } },
  encoding: { label: "Text encoding", hint: "Change this if names look garbled.", choices: ENCODINGS },
  delimiter: {
    label: "Cells are separated by",
    choices: { ",": "Commas", ";": "Semicolons", tab: "Tabs", "|": "Vertical bars" },
  },
};

export const isSetting = (name: string): name is SettingName => Object.hasOwn(SETTINGS, name);

interface SettingFieldProps {
  name: SettingName;
  prefix: string;
  value: string;
  onChange: (value: string) => void;
}

export function SettingField({ name, prefix, value, onChange }: SettingFieldProps): ReactNode {
  const { choices, rows, ...look } = SETTINGS[name];
  const field = {
    className: "max-w-sm",
    ...look,
    name: prefix + name,
    value,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) =>
      onChange(target.value),
  };
  if (!choices) return rows ? <TextAreaField {...field} rows={rows} /> : <TextField {...field} />;
  return (
    <SelectField {...field}>
      <Options labels={{ "": "Tell from the file", ...choices }} />
    </SelectField>
  );
}
