import type { Column, FormSheet, Label } from "../../../../sheets/form";
import { LABELS, SEE_UNIT, SPARE_ROWS, SPECIFIC, grouped, result, words } from "./columns";
import {
  NOT_GIVEN,
  PRECURSOR_IDS,
  type Say,
  beside,
  idsOf,
  lacksNumber,
  repeatedId,
  sumBy,
  unbalanced,
  verdictColumn,
} from "./joins";
import {
  CONSUMED,
  CONTROL,
  IS_DEFAULT,
  ORIGIN,
  OTHER_USE,
  PURCHASED,
  averageOf,
} from "./precursors";

function average(
  label: Label,
  values: string,
  otherwise = "[!incomplete]",
  unit = SEE_UNIT,
): Column {
  const mine = (column: string): string => `IF(mine,${column},"")`;
  const call = `CBAM.PRECURSOR_AVERAGE(${["[lots.mass]", values, ORIGIN].map(mine).join(",")})`;
  const mean = `LET(mine,[lots.precursor]&""=[@id],IFERROR(${call},${otherwise}))`;
  const formula = `IF([@id]="","",IF(ISNUMBER([@purchased]),${mean},${otherwise}))`;
  return { label, unit, formula, format: SPECIFIC, width: 12 };
}

export function averageSheet(say: Say, precursors: number): FormSheet {
  const ids = PRECURSOR_IDS;
  const findings = [
    repeatedId("precursors"),
    lacksNumber(averageOf(ids, "[averages.direct]+[averages.indirect]+[averages.sefa]"), [
      "Check its lots",
      "请核对其批次",
    ]),
    unbalanced("[averages.control]"),
  ];
  const control = "ROUND([averages.purchased]-[averages.consumed]-[averages.other],3)";
  const electricity = 'IF([lots.electricity]="","",[lots.electricity])';
  return {
    name: "Summary_Precursors",
    title: ["Summary of the purchased precursors", "外购前体汇总"],
    blocks: [
      {
        table: "averages",
        rows: precursors + SPARE_ROWS,
        freeze: 1,
        columns: {
          id: words(LABELS.id, 7, idsOf("precursors")),
          name: words(LABELS.name, 22, beside(ids, '[precursors.name]&""')),
          purchased: result(
            PURCHASED,
            "t",
            sumBy(ids, "lots.precursor", 'IF([lots!ready],[lots.mass],"")', "some"),
          ),
          consumed: result(CONSUMED, "t", sumBy(ids, "uses.precursor", "[uses.mass]")),
          other: result(OTHER_USE, "t", sumBy(ids, "lots.precursor", "[lots.other]+0")),
          control: result(CONTROL, "t", beside(ids, control)),
          ...grouped(["Average of the lots, by mass", "各批次按质量加权的平均值"], {
            direct: average(LABELS.direct, "[lots.directUsed]"),
            indirect: average(LABELS.indirect, "[lots.indirectUsed]"),
            sefa: average(LABELS.sefa, "[lots.sefaUsed]"),
            defaultPart: average(LABELS.defaultPart, `IF(${IS_DEFAULT},[lots.directUsed],0)`),
            allIndirect: average(LABELS.allIndirect, "[lots.allIndirect]", NOT_GIVEN),
            electricity: average(LABELS.electricity, electricity, NOT_GIVEN, "MWh/t"),
          }),
          check: verdictColumn(say, findings, (verdict) => beside(ids, verdict), 22),
        },
      },
    ],
  };
}
