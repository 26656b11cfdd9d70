import type { ReactNode } from "react";
import { type Text, t } from "../../src/core";
import { type ArgumentReading, type Reading, wasInterpreted } from "../../src/core/explain";
import { parseReference } from "../../src/sheets/address";
import { useSay } from "../ui/language";
import { List, Note, Row, Stack } from "../ui/layout";
import { Jump } from "../ui/range-picker";

const BLANK = t("blank", "空白", "空白");
const GUARDED = /^IF\((.+)="","",\1\)$/i;

function describe(reading: Reading, unit: string): Text {
  const { came, understood } = reading;
  const value = `${understood}${unit}`;
  if (!came && !understood) return BLANK;
  if (!came) return t(`${value} (default)`, `${value}（默认值）`, `${value}（既定値）`);
  if (!wasInterpreted(reading)) return t(came + unit, came + unit, came + unit);
  return t(`${came} read as ${value}`, `${came} 读作 ${value}`, `${came} を ${value} と解釈`);
}

/** Each argument: where it comes from, and how it was understood. */
export function Readings(props: {
  readings: readonly ArgumentReading[];
  /** As the formula spells them, and on which sheet. */
  written: readonly string[];
  sheet: string;
}): ReactNode {
  const say = useSay();
  return (
    <List>
      {props.readings.map(({ parameter, size, cells }, at) => {
        const written = props.written.at(at) ?? "";
        const source = GUARDED.exec(written)?.[1] ?? written;
        const area = parseReference(source, props.sheet);
        if (parameter.optional && !area && !cells.some((cell) => cell.came || cell.understood)) {
          return null;
        }
        const { unit } = parameter.kind;
        const numeric = cells.length === 1 && /^-?[\d.]+(e.\d+)?$/.test(cells[0].understood ?? "");
        const shown = cells.map((cell) => say(describe(cell, numeric && unit ? ` ${unit}` : "")));
        const label = cells.length === 1 && cells[0].label && say(cells[0].label);
        return (
          <li key={parameter.name}>
            <Stack gap={0}>
              <Row spread>
                <Note>{parameter.name}</Note>
                <Note>{area && <Jump to={area}>{source}</Jump>}</Note>
              </Row>
              <span>
                {shown.join("; ")}
                {size && size.filled > cells.length && "; …"}
              </span>
              {label && label !== cells[0].understood && <Note>{label}</Note>}
              {size && <Note>{say(describeSize(size, unit))}</Note>}
            </Stack>
          </li>
        );
      })}
    </List>
  );
}

function describeSize(size: NonNullable<ArgumentReading["size"]>, unit?: string): Text {
  const [filled, all] = [size.filled, size.height * size.width].map((n) => n.toLocaleString("en"));
  const after = unit ? ` · ${unit}` : "";
  return t(
    `${filled} of ${all} cells filled${after}`,
    `${all} 个单元格中已填 ${filled} 个${after}`,
    `${all} セル中 ${filled} セル入力済み${after}`,
  );
}
