import { Button, Field, Input, Link } from "@fluentui/react-components";
import { TableCursor20Regular } from "@fluentui/react-icons/svg/table-cursor";
import type { ReactNode } from "react";
import { t } from "../../src/core";
import { type SheetArea, reference } from "../../src/sheets/address";
import { useSay } from "./language";
import { useTasks } from "./tasks";
import { useWorkbook } from "./workbook";

const READING = t("Reading the selection…", "正在读取所选区域…", "選択範囲を読み取っています…");
const GOING = t("Going to the cell…", "正在转到单元格…", "セルに移動しています…");

/** Takes the cells that are selected in the sheet, as a reference. `name` says what for. */
export function PickButton(props: { name: string; onPick: (text: string) => void }): ReactNode {
  const [workbook, { run }, say] = [useWorkbook(), useTasks(), useSay()];
  const { name, onPick } = props;
  const label = say(
    t(
      `Use the selected cells for ${name}`,
      `将所选单元格用作 ${name}`,
      `選択中のセルを ${name} に使う`,
    ),
  );
  const work = async (): Promise<undefined> => void onPick(reference(await workbook.selection()));
  return (
    <Button
      icon={<TableCursor20Regular />}
      title={label}
      aria-label={label}
      onClick={() => run({ label: READING, work })}
    />
  );
}

/** An input and its PickButton, on one line. */
export function Picking({ children }: { children: ReactNode }): ReactNode {
  return (
    <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: 4 }}>
      {children}
    </div>
  );
}

/** A reference that is typed, or taken from the selection. */
export function RangePicker(props: {
  label: string;
  hint?: string;
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  const { label, hint, value, onChange } = props;
  return (
    <Field label={label} hint={hint}>
      <Picking>
        <Input value={value} spellCheck={false} onChange={(_, data) => onChange(data.value)} />
        <PickButton name={label} onPick={onChange} />
      </Picking>
    </Field>
  );
}

/** A link that selects cells in the sheet. */
export function Jump({ to, children }: { to: SheetArea; children: ReactNode }): ReactNode {
  const [workbook, { run }] = [useWorkbook(), useTasks()];
  const work = async (): Promise<undefined> => void (await workbook.select(to));
  return (
    <Link inline style={{ font: "inherit" }} onClick={() => run({ label: GOING, work })}>
      {children}
    </Link>
  );
}
