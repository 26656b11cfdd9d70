import { Combobox, Field, Input, Option } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type Choice, type Parameter, type Text, foldKey, t } from "../../src/core";
import { useSay } from "../ui/language";
import { Note, Stack } from "../ui/layout";
import { PickButton, Picking } from "../ui/range-picker";

export const OPTIONAL = t("Optional", "可选", "省略可");
const MOST_OPTIONS = 60;

/** The choices that fit what is typed; all of them once one is chosen. */
function fitting(choices: readonly Choice[], typed: string): readonly Choice[] {
  const key = foldKey(typed);
  if (choices.some(({ id }) => id === typed)) return choices.slice(0, MOST_OPTIONS);
  const fits = ({ id, label }: Choice): boolean =>
    [id, ...Object.values(label)].some((name) => foldKey(name).includes(key));
  return choices.filter(fits).slice(0, MOST_OPTIONS);
}

export function ArgumentField(props: {
  parameter: Parameter;
  help: Text;
  text: string;
  /** What is wrong with it, if anything. */
  fault?: string;
  onChange: (text: string) => void;
}): ReactNode {
  const { parameter, help, text, fault, onChange } = props;
  const { name, kind, optional } = parameter;
  const say = useSay();
  const placeholder = kind.showDefault?.() ?? (optional ? say(OPTIONAL) : "");
  return (
    <Field
      label={
        <>
          {name} {kind.unit && <Note>{kind.unit}</Note>}
        </>
      }
      hint={say(help)}
      required={!optional}
      validationMessage={fault}
    >
      <Picking>
        {kind.choices ? (
          <Combobox
            freeform
            style={{ minWidth: 0 }}
            input={{ style: { minWidth: 0 } }}
            placeholder={placeholder}
            value={text}
            selectedOptions={[text]}
            onChange={({ target }) => onChange(target.value)}
            onOptionSelect={(_, { optionValue }) => optionValue && onChange(optionValue)}
          >
            {fitting(kind.choices(), text).map(({ id, label }) => (
              <Option key={id} value={id} text={id}>
                <Stack gap={0}>
                  {id}
                  {say(label) !== id && <Note>{say(label)}</Note>}
                </Stack>
              </Option>
            ))}
          </Combobox>
        ) : (
          <Input
            placeholder={placeholder}
            spellCheck={false}
            value={text}
            onChange={(_, { value }) => onChange(value)}
          />
        )}
        <PickButton name={name} onPick={onChange} />
      </Picking>
    </Field>
  );
}
