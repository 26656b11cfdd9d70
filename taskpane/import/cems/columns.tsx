import type { ReactNode } from "react";
import { headerOf } from "../../../src/imports/cems/context";
import { coverageOf } from "../../../src/imports/cems/describe";
import type { Review } from "../../../src/imports/cems/review";
import { useSay } from "../../ui/language";
import { List, Note, Row, Stack } from "../../ui/layout";
import { type Answering, ChoiceList } from "../answer";

/** Each column with its role and unit. What has to be answered stands among the questions instead. */
export function Columns({ found, ...answering }: Answering & { found: Review }): ReactNode {
  const { sheet, questions, contents } = found;
  const say = useSay();
  return (
    <List>
      {sheet.letters.map((letter, at) => {
        const ids = ["column", "unit", "basis"].map((kind) => `${kind}:${letter}`);
        const own = questions.filter(({ id, needed }) => !needed && ids.includes(id));
        const flag = contents?.flags.find(({ columns }) => columns.includes(at));
        if (own.length === 0) return null;
        return (
          <li key={letter}>
            <Stack gap={4}>
              <span>
                <Note>{letter}</Note> {headerOf(sheet, at)}
              </span>
              {(own.length > 2 ? [own.slice(0, 1), own.slice(1)] : [own]).map((line) => (
                <Row key={line[0].id}>
                  {line.map((question) => (
                    <ChoiceList key={question.id} bare question={question} {...answering} />
                  ))}
                </Row>
              ))}
              {flag && <Note>{say(coverageOf(sheet, flag))}</Note>}
            </Stack>
          </li>
        );
      })}
    </List>
  );
}
