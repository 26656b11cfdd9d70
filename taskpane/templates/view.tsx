import type { ReactNode } from "react";
import { loadTemplates } from "../../src/catalogue";
import { t } from "../../src/core";
import type { Template } from "../../src/sheets/template";
import { Entry } from "../ui/entry";
import { useSay } from "../ui/language";
import { List, Note, Stack } from "../ui/layout";
import { ListOrPage } from "../ui/list-or-page";
import { Await, useLoaded } from "../ui/loading";
import { useOpen } from "../ui/navigation";
import { SheetCharts } from "./charts";
import { TemplatePage } from "./page";

const ABOUT = t(
  "Forms with live formulas. Each is added as new sheets; yours are not touched.",
  "带有公式的表格。模板以新工作表的形式添加，不会改动现有工作表。",
  "数式入りの様式です。新しいシートとして追加され、既存のシートは変更されません。",
);

/** `subject` is the id of the template that is open. */
export default function TemplatesView({ subject }: { subject?: string }): ReactNode {
  return (
    <Stack gap={16}>
      <SheetCharts />
      <Await loaded={useLoaded(loadTemplates)}>
        {(templates) => <Gallery templates={templates} subject={subject} />}
      </Await>
    </Stack>
  );
}

function Gallery(props: { templates: readonly Template[]; subject?: string }): ReactNode {
  const [say, open] = [useSay(), useOpen()];
  const chosen = props.templates.find(({ id }) => id === props.subject);
  return (
    <ListOrPage page={chosen && <TemplatePage key={chosen.id} template={chosen} />}>
      <Note>{say(ABOUT)}</Note>
      <List>
        {props.templates.map(({ id, title, summary }) => (
          <li key={id}>
            <Entry name={say(title)} detail={say(summary)} onOpen={() => open("templates", id)} />
          </li>
        ))}
      </List>
    </ListOrPage>
  );
}
