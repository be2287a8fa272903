// One control for each of the reader's options. A control stands beside a refusal, or else among the settings.
import type { ReactNode } from "react";
import { Checkbox, Radios } from "@/components/ui/choices.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ColumnRole } from "@/lib/readers/read-options.ts";
import type { Overrides } from "./overrides.ts";
import type { FileShape } from "./file-shape.ts";
import { isSetting, SettingField, type SettingName } from "./setting-field.tsx";
import { rich } from "@/components/ui/rich.tsx";
import { t } from "@/lib/language/translate.ts";

export interface ControlProps {
  /** Keeps apart the controls of several files on one page. */
  prefix: string;
  shape: FileShape;
  overrides: Overrides;
  onChange: (change: Overrides) => void;
}

const NO_COLUMN = "\n";

const valueOf = (record: Readonly<Record<string, string>> = {}, key: string): string | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

function Choice({ name, label, ...props }: ControlProps & { name: "race" | "sheet"; label: string }): ReactNode {
  const { prefix, shape, overrides, onChange } = props;
  const titles = shape[name] ?? [];
  if (titles.length === 0 || (titles.length === 1 && !overrides[name])) return null;
  return (
    <Radios
      name={prefix + name}
      label={label}
      options={titles.map((title, index) => ({ value: String(index + 1), label: <Name>{title}</Name> }))}
      defaultValue={overrides[name]}
      // Another sheet or race has other columns.
      onChange={({ target }) => onChange({ [name]: target.value, columns: undefined })}
    />
  );
}

function WordScores({ prefix, shape, overrides, onChange }: ControlProps): ReactNode {
  if (!shape.categoryScores?.length) return null;
  return (
    <fieldset className="max-w-measure space-y-3">
      <legend className="font-semibold">{t("reader.controls.wordScores")}</legend>
      <p className="text-sm text-muted">
        {t("reader.controls.wordScoresHint", { word: t("reader.controls.blankWord") })}
      </p>
      {shape.categoryScores.map((word, index) => (
        <TextField
          key={word}
          name={`${prefix}categoryScores-${index}`}
          label={<Name>{word}</Name>}
          dir="auto"
          className="max-w-32"
          value={valueOf(overrides.categoryScores, word) ?? ""}
          onChange={({ target }) => onChange({ categoryScores: { ...overrides.categoryScores, [word]: target.value } })}
        />
      ))}
    </fieldset>
  );
}

/** A column whose heading is not its own is offered by its letter, in the form that the option `matches` takes. */
function choiceLabel(choice: string): string {
  const letter = /^column ([A-Z]+)$/.exec(choice)?.[1];
  return letter ? t("reader.place.column", { letter }) : choice;
}

function Matches({ prefix, shape, overrides, onChange }: ControlProps): ReactNode {
  return shape.matches?.names.map((name, index) => {
    const match = valueOf(overrides.matches, name);
    const choose = (value: string): void => {
      const others = Object.entries(overrides.matches ?? {}).filter(([each]) => each !== name);
      const own = value === "" ? [] : [[name, value === NO_COLUMN ? "" : value]];
      onChange({ matches: Object.fromEntries([...others, ...own]) });
    };
    return (
      <SelectField
        key={name}
        name={`${prefix}matches-${index}`}
        label={rich("reader.controls.match", { name: <Name>{name}</Name> })}
        className="max-w-sm"
        value={match === "" ? NO_COLUMN : (match ?? "")}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">{t("reader.controls.choose")}</option>
        {shape.matches?.choices.map((choice, at) => (
          <option key={at} value={choice}>
            {choiceLabel(choice)}
          </option>
        ))}
        <option value={NO_COLUMN}>{t("reader.controls.noMatch")}</option>
      </SelectField>
    );
  });
}

const DOUBTFUL_ROLES = ["ignore", "candidate", "count", "ticks"] as const;

function DoubtfulColumns({ prefix, shape, overrides, onChange }: ControlProps): ReactNode {
  const columns = shape.columns?.filter(({ position }) => shape.doubtful?.includes(position));
  return columns?.map(({ position, letter, heading }) => (
    <Radios
      key={position}
      name={`${prefix}doubtful-${position}`}
      label={rich(heading ? "reader.controls.headedColumn" : "reader.controls.column", {
        letter,
        heading: <Name>{heading}</Name>,
      })}
      options={DOUBTFUL_ROLES.map((value) => ({ value, label: t(`reader.controls.holds.${value}`) }))}
      defaultValue={overrides.columns?.[position]}
      onChange={({ target }) => onChange({ columns: { ...overrides.columns, [position]: target.value as ColumnRole } })}
    />
  ));
}

function Confirmation({ name, ...props }: ControlProps & { name: "notRanks" | "notRepeated" }): ReactNode {
  const { prefix, overrides, onChange } = props;
  return (
    <Checkbox
      name={prefix + name}
      label={t(`reader.controls.confirm.${name}`)}
      checked={overrides[name] ?? false}
      onChange={({ target }) => onChange({ [name]: target.checked })}
    />
  );
}

const QUESTIONS = {
  sheet: (props) => <Choice {...props} name="sheet" label={t("reader.controls.sheet")} />,
  race: (props) => <Choice {...props} name="race" label={t("reader.controls.race")} />,
  categoryScores: WordScores,
  matches: Matches,
  columns: DoubtfulColumns,
  notRanks: (props) => <Confirmation {...props} name="notRanks" />,
  notRepeated: (props) => <Confirmation {...props} name="notRepeated" />,
} satisfies Record<string, (props: ControlProps) => ReactNode>;

export type ControlName = keyof typeof QUESTIONS | SettingName;

export function Controls({ names, ...props }: ControlProps & { names: readonly ControlName[] }): ReactNode {
  const { prefix, overrides, onChange } = props;
  return names.map((name) => {
    if (isSetting(name)) {
      return (
        <SettingField
          key={name}
          name={name}
          prefix={prefix}
          value={overrides[name] ?? ""}
          onChange={(value) => onChange({ [name]: value })}
        />
      );
    }
    const Question = QUESTIONS[name];
    return <Question key={name} {...props} />;
  });
}
