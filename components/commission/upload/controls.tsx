// One control for each of the reader's options. A control stands beside a refusal, or else among the settings.
import type { ReactNode } from "react";
import { Checkbox, Radios } from "@/components/ui/choices.tsx";
import { SelectField, TextField } from "@/components/ui/fields.tsx";
import { Name } from "@/components/ui/names.tsx";
import type { ColumnRole } from "@/lib/readers/read-options.ts";
import type { Overrides } from "./overrides.ts";
import type { FileShape } from "./file-shape.ts";
import { isSetting, SettingField, type SettingName } from "./setting-field.tsx";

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
      <legend className="font-semibold">What score does each answer stand for?</legend>
      <p className="text-sm text-muted">Give a number, higher for better, or the word “blank” for no opinion.</p>
      {shape.categoryScores.map((word, index) => (
        <TextField
          key={word}
          name={`${prefix}categoryScores-${index}`}
          label={<Name>{word}</Name>}
          className="max-w-32"
          value={valueOf(overrides.categoryScores, word) ?? ""}
          onChange={({ target }) => onChange({ categoryScores: { ...overrides.categoryScores, [word]: target.value } })}
        />
      ))}
    </fieldset>
  );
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
        label={
          <>
            In the file, <Name>{name}</Name> is
          </>
        }
        className="max-w-sm"
        value={match === "" ? NO_COLUMN : (match ?? "")}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">Choose…</option>
        {shape.matches?.choices.map((choice, at) => (
          <option key={at} value={choice}>
            {choice}
          </option>
        ))}
        <option value={NO_COLUMN}>Not there: give them the lowest score</option>
      </SelectField>
    );
  });
}

const DOUBTFUL_ROLES: Partial<Record<ColumnRole, string>> = {
  ignore: "Something else: leave it out",
  candidate: "A candidate’s scores",
  count: "How many voters cast the row",
  ticks: "The candidates that the voter ticked",
};

function DoubtfulColumns({ prefix, shape, overrides, onChange }: ControlProps): ReactNode {
  const columns = shape.columns?.filter(({ position }) => shape.doubtful?.includes(position));
  return columns?.map(({ position, letter, heading }) => (
    <Radios
      key={position}
      name={`${prefix}doubtful-${position}`}
      label={
        <>
          What does column {letter} {heading && <Name>{`(“${heading}”)`}</Name>} hold?
        </>
      }
      options={Object.entries(DOUBTFUL_ROLES).map(([value, label]) => ({ value, label }))}
      defaultValue={overrides.columns?.[position]}
      onChange={({ target }) => onChange({ columns: { ...overrides.columns, [position]: target.value as ColumnRole } })}
    />
  ));
}

const CONFIRMATIONS = {
  notRanks: "These are not ranks: a higher number, or a tick, means more support",
  notRepeated: "These are different ballots: count both files",
};

function Confirmation({ name, ...props }: ControlProps & { name: keyof typeof CONFIRMATIONS }): ReactNode {
  const { prefix, overrides, onChange } = props;
  return (
    <Checkbox
      name={prefix + name}
      label={CONFIRMATIONS[name]}
      checked={overrides[name] ?? false}
      onChange={({ target }) => onChange({ [name]: target.checked })}
    />
  );
}

const QUESTIONS = {
  sheet: (props) => <Choice {...props} name="sheet" label="Which sheet holds the ballots?" />,
  race: (props) => <Choice {...props} name="race" label="Which race is this election?" />,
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
