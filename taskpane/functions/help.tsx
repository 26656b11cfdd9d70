import { makeStyles } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import { describeLimits } from "../../functions/wording";
import { families } from "../../src/catalogue";
import { type Definition, type Text, t } from "../../src/core";
import { explain } from "../../src/core/explain";
import { Working } from "../explain/working";
import { useHelp } from "../ui/help";
import { useSay } from "../ui/language";
import { Code, List, Note, Row, Section, Stack, Well } from "../ui/layout";
import { Outcome } from "../ui/outcome";
import { Clause } from "../ui/source";
import { OPTIONAL } from "./argument-field";
import { callFormula, writeInput } from "./entries";

const WORDS = {
  equation: t("Equation", "公式", "計算式"),
  arguments: t("Arguments", "参数", "引数"),
  notes: t("Watch out for", "注意事项", "注意点"),
  example: t("Example", "示例", "例"),
  standard: t("About this standard", "关于此标准", "この規格について"),
};
const LONGEST_FORMULA = 400;

const useStyles = makeStyles({
  notes: {
    margin: 0,
    paddingLeft: "18px",
    listStyleType: "disc",
    "& li + li": { marginTop: "4px" },
  },
});

export function Help({ definition }: { definition: Definition }): ReactNode {
  const { name, equation, parameters, unit } = definition;
  const { args, notes, example } = useHelp()[name];
  const worked = useMemo(() => explain(definition, example.args), [definition, example]);
  const formula = callFormula(name, example.args.map(writeInput));
  const say = useSay();
  const family = families.find(({ functions }) => functions.includes(definition));
  return (
    <Stack gap={16}>
      <Section title={say(WORDS.equation)}>
        <Well>
          {equation.map((line) => (
            <span key={line}>{line}</span>
          ))}
        </Well>
        <Clause of={definition} />
      </Section>
      <Section title={say(WORDS.arguments)}>
        <List>
          {parameters.map((parameter) => (
            <li key={parameter.name}>
              <Stack gap={2}>
                <Row spread>
                  <strong>{parameter.name}</strong>
                  {parameter.optional && <Note>{say(OPTIONAL)}</Note>}
                </Row>
                {say(args[parameter.name])}
                <Note>{say(describeLimits(parameter))}</Note>
              </Stack>
            </li>
          ))}
        </List>
      </Section>
      <Notes title={WORDS.notes} notes={notes} />
      <Section title={say(WORDS.example)}>
        <Code>
          {formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}…` : formula}
        </Code>
        <Outcome outcome={worked.outcome} unit={unit} />
        <Working explanation={worked} />
      </Section>
      <Notes title={WORDS.standard} notes={family?.notes} />
    </Stack>
  );
}

function Notes({ title, notes = [] }: { title: Text; notes?: readonly Text[] }): ReactNode {
  const [say, styles] = [useSay(), useStyles()];
  if (notes.length === 0) return null;
  return (
    <Section title={say(title)}>
      <ul className={styles.notes}>
        {notes.map((note) => (
          <li key={note.en}>{say(note)}</li>
        ))}
      </ul>
    </Section>
  );
}
