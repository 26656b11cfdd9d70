import type { ReactNode } from "react";
import { headerOf } from "../../../src/imports/cems/context";
import { coverageOf } from "../../../src/imports/cems/describe";
import type { Review } from "../../../src/imports/cems/review";
import { columnName } from "../../../src/sheets/address";
import { useSay } from "../../ui/language";
import { List, Note, Row, Stack } from "../../ui/layout";
import { type Answering, ChoiceList } from "./answer";

/** Each column with its role and unit. What has to be answered stands among the questions instead. */
export function Columns({ found, ...answering }: Answering & { found: Review }): ReactNode {
  const { sheet, questions, contents } = found;
  const say = useSay();
  return (
    <List>
      {sheet.columns.map((_, at) => {
        const letter = columnName(at);
        const own = questions.filter(
          ({ id, needed }) => !needed && (id === `column:${letter}` || id === `unit:${letter}`),
        );
        const flag = contents?.flags.find(({ columns }) => columns.includes(at));
        if (own.length === 0) return null;
        return (
          <li key={letter}>
            <Stack gap={4}>
              <span>
                <Note>{letter}</Note> {headerOf(sheet, at)}
              </span>
              <Row>
                {own.map((question) => (
                  <ChoiceList key={question.id} bare question={question} {...answering} />
                ))}
              </Row>
              {flag && <Note>{say(coverageOf(flag))}</Note>}
            </Stack>
          </li>
        );
      })}
    </List>
  );
}
