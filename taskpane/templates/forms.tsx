import { Button, Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { cellName } from "../../src/audit/cells";
import { guardForms } from "../../src/audit/form-blanks";
import { type Text, t } from "../../src/core";
import { cellArea } from "../../src/sheets/address";
import type { Form } from "../../src/sheets/form";
import { type FoundForm, isGuarded, readsBlanksAsZero, toDoOf } from "../../src/sheets/read-back";
import { Some } from "../ui/entry";
import { useSay } from "../ui/language";
import { Card, Heading, List, Note, Row, Stack, Title } from "../ui/layout";
import { useOpen } from "../ui/navigation";
import { Jump } from "../ui/range-picker";
import { Badge } from "../ui/source";
import { useTasks } from "../ui/tasks";
import { Notice } from "../ui/trouble";
import { useWorkbook } from "../ui/workbook";
import { REBUILD, movesOf, subjectOf } from "./moves";

const LISTED = 10;
const WORDS = {
  title: t("In this workbook", "本工作簿中的表格", "このブックの様式"),
  current: t("Current copy", "当前副本", "現在のコピー"),
  replaced: t("Replaced", "已被取代", "置き換え済み"),
  workIn: t("Work in", "请改用", "作業するコピー："),
  released: t("Made by an earlier release", "由较早的版本生成", "以前のリリースで作成"),
  releasedAbout: t(
    "It still calculates, but does not warn of lines outside its tables. Rebuild moves it to the current layout.",
    "仍可计算，但不会提示表格之外的行。点击“重建”可转为当前版式。",
    "計算はできますが、表の外の行を警告しません。「再構築」で現在のレイアウトに移行できます。",
  ),
  damaged: t(
    "Its sheet of checks is gone or changed. Rebuild restores it.",
    "“检查”工作表已被删除或改动，点击“重建”可恢复。",
    "「チェック」シートが削除または変更されています。「再構築」で復元できます。",
  ),
  nothing: t("Nothing is missing or in doubt.", "没有缺项或疑问。", "不足や疑問点はありません。"),
  guard: t("Guard blanks", "保护空白", "空白を保護"),
  guarding: t("Guarding blanks…", "正在保护空白…", "空白を保護しています…"),
  zero: t(
    "This Excel reads empty cells as 0, so the forms give no results until their formulas are guarded. No input is changed.",
    "此 Excel 把空单元格当作 0，因此须先保护公式，表格才会给出结果。您填写的内容不会改变。",
    "この Excel は空セルを 0 と読むため、数式を保護するまで様式は結果を表示しません。入力内容は変わりません。",
  ),
  elsewhere: t(
    "For a reader whose Excel reads empty cells as 0:",
    "如对方的 Excel 会把空单元格当作 0：",
    "空セルを 0 と読む Excel に渡す場合：",
  ),
};

/** A link to a copy's first sheet. */
export function ToSheet({ sheet }: { sheet: string }): ReactNode {
  return <Jump to={cellArea({ sheet, row: 0, column: 0 })}>{sheet}</Jump>;
}

/** The workbook's forms, each with what is left to do and what can be made of it. */
export function FormsInWorkbook(props: {
  found: readonly FoundForm[];
  forms: readonly Form[];
  onChange: () => void;
}): ReactNode {
  const { found, forms, onChange } = props;
  const [workbook, { run }, say] = [useWorkbook(), useTasks(), useSay()];
  async function work(): Promise<Text> {
    const count = (await guardForms(workbook)).toLocaleString("en");
    onChange();
    return t(
      `Formulas guarded: ${count}.`,
      `已保护 ${count} 个公式。`,
      `${count} 個の数式を保護しました。`,
    );
  }
  const guard = (): void => run({ label: WORDS.guarding, heavy: true, work });
  const fails = found.some(readsBlanksAsZero);
  const inOrder = [false, true].flatMap((isOld) =>
    found.filter(({ replacedBy }) => isOld === (replacedBy !== undefined)),
  );
  return (
    <Stack gap={8}>
      <Title>{say(WORDS.title)}</Title>
      {fails && (
        <>
          <Notice intent="warning">{say(WORDS.zero)}</Notice>
          <Row>
            <Button appearance="primary" onClick={guard}>
              {say(WORDS.guard)}
            </Button>
          </Row>
        </>
      )}
      {inOrder.map((copy) => (
        <FormCard
          key={copy.copy}
          found={copy}
          forms={forms}
          replaces={found.some(({ replacedBy }) => replacedBy === copy)}
        />
      ))}
      {!fails && found.some((copy) => copy.area("!probe") && !isGuarded(copy)) && (
        <Note>
          {say(WORDS.elsewhere)}{" "}
          <Link inline style={{ font: "inherit" }} onClick={guard}>
            {say(WORDS.guard)}
          </Link>
        </Note>
      )}
    </Stack>
  );
}

function FormCard(props: {
  found: FoundForm;
  forms: readonly Form[];
  replaces: boolean;
}): ReactNode {
  const { found, forms, replaces } = props;
  const [say, open] = [useSay(), useOpen()];
  const { form, sheets, layout, replacedBy } = found;
  return (
    <Card>
      <Heading>{say(form.title)}</Heading>
      <Row wrap>
        <ToSheet sheet={sheets[0]} />
        {replacedBy && <Badge tone="doubt" text={WORDS.replaced} />}
        {!replacedBy && replaces && <Badge tone="good" text={WORDS.current} />}
        {!layout && <Badge tone="plain" text={WORDS.released} />}
      </Row>
      <Row wrap>
        {(replacedBy ? [REBUILD] : movesOf(found, forms)).map((move) => (
          <Button
            key={move.id}
            size="small"
            style={{ maxWidth: "100%" }}
            onClick={() => open("templates", subjectOf(move, found))}
          >
            {say(move.title)}
          </Button>
        ))}
      </Row>
      {replacedBy ? (
        <Note>
          {say(WORDS.workIn)} <ToSheet sheet={replacedBy.sheets[0]} />
        </Note>
      ) : found.stamp.layout > 1 ? (
        <ToDoList found={found} />
      ) : (
        <Note>{say(WORDS.releasedAbout)}</Note>
      )}
    </Card>
  );
}

function ToDoList({ found }: { found: FoundForm }): ReactNode {
  const [say, items] = [useSay(), toDoOf(found)];
  if (!found.area("todo")) return <Notice intent="warning">{say(WORDS.damaged)}</Notice>;
  if (items.length === 0) return <Note>{say(WORDS.nothing)}</Note>;
  const { length } = items;
  return (
    <Stack gap={0}>
      <strong>
        {say(t(`To do (${length})`, `待办事项（${length}）`, `対応が必要な項目（${length}）`))}
      </strong>
      <Some items={items} step={LISTED}>
        {(shown) => (
          <List>
            {shown.map(({ subject, message, cell }, at) => (
              <li key={at}>
                <Stack gap={2}>
                  <Note>{subject}</Note>
                  <span>
                    {message} {cell && <Jump to={cell}>{cellName(cell)}</Jump>}
                  </span>
                </Stack>
              </li>
            ))}
          </List>
        )}
      </Some>
    </Stack>
  );
}
