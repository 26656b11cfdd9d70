import type { ReactNode } from "react";
import { type Help, type Text, t } from "../../src/core";
import {
  type ArgumentReading,
  type Position,
  type Reading,
  showArgument,
  wasInterpreted,
} from "../../src/core/explain";
import { type SheetArea, areaName, parseReference } from "../../src/sheets/address";
import { useSay } from "../ui/language";
import { List, Note, Row, Stack } from "../ui/layout";
import { Jump } from "../ui/range-picker";

const BLANK = t("blank", "空白", "空白");
const GUARDED = /^IF\((.+)="","",\1\)$/i;

function describe(reading: Reading): Text {
  const { came, understood: value } = reading;
  if (!came && !value) return BLANK;
  if (!came) return t(`${value} (default)`, `${value}（默认值）`, `${value}（既定値）`);
  if (!wasInterpreted(reading)) return t(came, came, came);
  return t(`${came} read as ${value}`, `${came} 读作 ${value}`, `${came} を ${value} と解釈`);
}

function describeSize({ filled, height, width }: NonNullable<ArgumentReading["size"]>): Text {
  const [some, all] = [filled, height * width].map((count) => count.toLocaleString("en"));
  return t(
    `${some} of ${all} cells filled`,
    `${all} 个单元格中已填 ${some} 个`,
    `${all} セル中 ${some} セル入力済み`,
  );
}

/** An argument's help begins by saying what it is. */
function labelIn(help: string): string {
  return help.split(/\.(?: |$)|: |; |[。：；]/)[0];
}

/** The cells that an argument names; of a range that is spilled over, the one at `position`. */
function sourceOf(written: string, sheet: string, position?: Position): SheetArea | undefined {
  const area = parseReference(GUARDED.exec(written)?.[1] ?? written, sheet);
  if (!area || !position || area.height * area.width === 1) return area;
  const [row, column] = [area.row + position.row, area.column + position.column];
  return { sheet: area.sheet, row, column, height: 1, width: 1 };
}

/** Each argument: where it comes from, and how it was understood. */
export function Readings(props: {
  readings: readonly ArgumentReading[];
  help: Help;
  /** As the formula spells them, and on which sheet. */
  written: readonly string[];
  sheet: string;
  position?: Position;
}): ReactNode {
  const { readings, help, written, sheet, position } = props;
  const say = useSay();
  return (
    <List>
      {readings.map((reading, at) => {
        const { parameter, size, cells } = reading;
        const { name, kind, optional } = parameter;
        const area = sourceOf(written.at(at) ?? "", sheet, position);
        if (optional && !area && !cells.some((cell) => cell.came || cell.understood)) return null;
        // The cells of a range are read alike, so one shows how.
        const sample = cells.length > 1 && cells.find(wasInterpreted);
        const label = cells.length === 1 && cells[0].label && say(cells[0].label);
        return (
          <li key={name}>
            <Stack gap={0}>
              <Row spread>
                <Note>
                  {labelIn(say(help.args[name]))} ·{" "}
                  {kind.unit && !label ? `${name} · ${kind.unit}` : name}
                </Note>
                {area && (
                  <span style={{ flexShrink: 0, maxWidth: "50%" }}>
                    <Note>
                      <Jump to={area}>
                        {(area.sheet === sheet ? "" : `${area.sheet}!`) + areaName(area)}
                      </Jump>
                    </Note>
                  </span>
                )}
              </Row>
              <span>{cells.length === 1 ? say(describe(cells[0])) : showArgument(reading)}</span>
              {sample && <Note>{say(describe(sample))}</Note>}
              {label && label !== cells[0].understood && <Note>{label}</Note>}
              {size && <Note>{say(describeSize(size))}</Note>}
            </Stack>
          </li>
        );
      })}
    </List>
  );
}
