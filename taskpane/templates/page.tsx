import { Button, Checkbox, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { t } from "../../src/core";
import type { Size, Template } from "../../src/sheets/template";
import { Back } from "../ui/entry";
import { INSERTING } from "../ui/insert";
import { useLanguage, useSay } from "../ui/language";
import { Row, Stack, Title } from "../ui/layout";
import { useOpen } from "../ui/navigation";
import { type Task, useTasks } from "../ui/tasks";
import { addSheets, useWorkbook } from "../ui/workbook";

const WORDS = {
  all: t("All templates", "全部模板", "すべての様式"),
  contents: t("Contents", "内容", "内容"),
  empty: t("Empty, ready to fill in", "空白表格", "空の様式"),
  example: t("With a worked example", "带计算示例", "記入例付き"),
  chinese: t("Chinese beside the English", "在英文旁附中文", "英語に中国語を併記"),
  insert: t("Insert the template", "插入模板", "様式を挿入"),
};

function readSize(text: string, { max }: Size): number | undefined {
  const count = Number(text.normalize("NFKC"));
  return Number.isInteger(count) && count >= 1 && count <= max ? count : undefined;
}

export function TemplatePage({ template }: { template: Template }): ReactNode {
  const [workbook, { run }, open, say] = [useWorkbook(), useTasks(), useOpen(), useSay()];
  const [example, setExample] = useState(false);
  const [chinese, setChinese] = useState(useLanguage() === "zh");
  const [typed, setTyped] = useState<Record<string, string | undefined>>({});
  const fields = Object.entries(template.sizes).map(([id, size]) => {
    const text = typed[id] ?? String(size.default);
    return { id, size, text, count: readSize(text, size) };
  });

  const work: Task["work"] = async ({ progress }) => {
    const book = template.build({
      example,
      language: chinese && template.language === "en" ? "zh" : undefined,
      sizes: Object.fromEntries(fields.map(({ id, size, count }) => [id, count ?? size.default])),
      taken: await workbook.names(),
    });
    return addSheets(workbook, book, progress);
  };

  return (
    <Stack>
      <Stack gap={4}>
        <Back to={WORDS.all} onBack={() => open("templates")} />
        <Title focus>{say(template.title)}</Title>
        {say(template.summary)}
      </Stack>
      <Field label={say(WORDS.contents)}>
        <RadioGroup
          value={String(example)}
          onChange={(_, { value }) => setExample(value === "true")}
        >
          <Radio value="false" label={say(WORDS.empty)} />
          <Radio value="true" label={say(WORDS.example)} />
        </RadioGroup>
      </Field>
      {fields.map(({ id, size: { label, max }, text, count }) => {
        const limits = say(
          t(`A whole number from 1 to ${max}.`, `1 至 ${max} 的整数。`, `1～${max} の整数。`),
        );
        return (
          <Field
            key={id}
            label={say(label)}
            hint={count && limits}
            validationMessage={count ? undefined : limits}
          >
            <Input
              inputMode="numeric"
              value={text}
              onChange={(_, { value }) => setTyped({ ...typed, [id]: value })}
            />
          </Field>
        );
      })}
      {template.language === "en" && (
        <Checkbox
          label={say(WORDS.chinese)}
          checked={chinese}
          onChange={(_, { checked }) => setChinese(checked === true)}
        />
      )}
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={fields.some(({ count }) => !count)}
          onClick={() => run({ label: INSERTING, heavy: true, work })}
        >
          {say(WORDS.insert)}
        </Button>
      </Row>
    </Stack>
  );
}
