// The reader's options whose controls are the same for every file.
import type { ChangeEvent, ReactNode } from "react";
import { Options, SelectField, TextAreaField, TextField } from "@/components/ui/fields.tsx";
import type { TextOverride } from "./overrides.ts";
import { catalogue, type Catalogue } from "@/lib/language/catalogue.ts";
import { t } from "@/lib/language/translate.ts";

export type SettingName = Exclude<TextOverride, "race" | "sheet">;

interface Setting {
  readonly label: string;
  readonly hint?: string;
  /** Labels by value, for a setting that is chosen and not typed. */
  readonly choices?: Readonly<Record<string, string>>;
  /** For one that takes several lines. */
  readonly rows?: number;
  readonly inputMode?: "numeric";
  /** For numbers in a row, which would else stand backwards on an Arabic page. */
  readonly dir?: "ltr";
  readonly className?: string;
}

function encodings(): Record<string, string> {
  const labels = Object.keys(catalogue().reader.encodings) as (keyof Catalogue["reader"]["encodings"])[];
  const named = labels.map((label) => [label, t(`reader.encodings.${label}`)]);
  return { "utf-8": "UTF-8", "utf-16le": "UTF-16", ...Object.fromEntries(named) };
}

const SETTINGS: Record<SettingName, () => Setting> = {
  scale: () => ({
    label: t("reader.settings.scale"),
    hint: t("reader.settings.scaleHint"),
    dir: "ltr",
    className: "max-w-32",
  }),
  emptyCells: () => ({
    label: t("reader.settings.emptyCells"),
    choices: { blank: t("reader.settings.blank"), lowest: t("reader.settings.lowest") },
  }),
  blankValues: () => ({ label: t("reader.settings.blankValues"), hint: t("reader.settings.blankValuesHint"), rows: 2 }),
  headerRow: () => ({
    label: t("reader.settings.headerRow"),
    hint: t("reader.settings.headerRowHint"),
    inputMode: "numeric",
    className: "max-w-32",
  }),
  skipRows: () => ({ label: t("reader.settings.skipRows"), hint: t("reader.settings.skipRowsHint"), dir: "ltr" }),
  keepRows: () => ({ label: t("reader.settings.keepRows"), dir: "ltr" }),
  emptyRows: () => ({
    label: t("reader.settings.emptyRows"),
    choices: { skip: t("reader.settings.noBallot"), ballot: t("reader.settings.blankBallot") },
  }),
  hiddenRows: () => ({
    label: t("reader.settings.hiddenRows"),
    choices: { skip: t("reader.settings.noBallot"), ballot: t("reader.settings.ballot") },
  }),
  encoding: () => ({
    label: t("reader.settings.encoding"),
    hint: t("reader.settings.encodingHint"),
    choices: encodings(),
  }),
  delimiter: () => ({
    label: t("reader.settings.delimiter"),
    choices: {
      ",": t("reader.settings.commas"),
      ";": t("reader.settings.semicolons"),
      tab: t("reader.settings.tabs"),
      "|": t("reader.settings.bars"),
    },
  }),
};

export const isSetting = (name: string): name is SettingName => Object.hasOwn(SETTINGS, name);

interface SettingFieldProps {
  name: SettingName;
  prefix: string;
  value: string;
  onChange: (value: string) => void;
}

export function SettingField({ name, prefix, value, onChange }: SettingFieldProps): ReactNode {
  const { choices, rows, ...look } = SETTINGS[name]();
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
      <Options labels={{ "": t("reader.settings.fromFile"), ...choices }} />
    </SelectField>
  );
}
