/** 附表C.2: the units. */
import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  required,
  text,
  words,
} from "../../../../sheets/form";
import { unitClasses } from "../../tables";
import { namesIn, notAmong, plantSheet, shown } from "../shared";

export type Sizes = Record<"units" | "fuels" | "coals", number>;

export const UNIT: Label = ["机组", "Unit"];
/** Oil, IGCC, engine and emergency units have no benchmark: they are special cases. */
export const NO_CLASS = "其他机组（燃油、IGCC 等）";
/** "Above the 300 MW class" starts here. */
const LARGE_MW = 400;

/** A cell of a unit's row in C.2. */
export function ofUnit(unit: string, column: "name" | "unitClass" | "capacity"): string {
  return `[=units.${column}:${unit}]`;
}

/** The test that `cell` names this class. */
function isClass(cell: string, id: string): string {
  return `${cell}="${unitClasses.row(id).label.zh}"`;
}

export function unitSheet({ units, fuels }: Sizes): FormSheet {
  const classes = [...namesIn(unitClasses), NO_CLASS];
  const details = (zh: string, en: string): Column =>
    text([`${zh}（名称、类型、型号、容量）`, `${en}: name, type, model, size`], 26);
  const is = (id: string): string => isClass("[@unitClass]", id);
  const burns = (word: string): string => `ISNUMBER(FIND("${word}",[@fuelNames]))`;
  const wrongType = `[@fuelType]=IF(${burns("燃煤")},"燃气","燃煤")`;
  // Coal goes by the unit's class, and the two kinds differ in carbon per GJ.
  const wrongCoal = `${burns("非常规")}<>(${is("coal_unconventional")})`;
  const fuelNames = (unit: string): string[] =>
    Array.from({ length: fuels }, (_, at) => `[=burning.name:${unit}_fuel${at + 1}_amount]`);
  return plantSheet("C.2", ["机组及生产设施信息表", "Units and their plant"], {
    ...{ table: "units", key: "unit", subject: UNIT, count: units },
    columns: {
      unitClass: required(choice(["机组类别", "Class"], classes, 30)),
      capacity: required({
        ...amount(["装机容量", "Capacity"], "MW", 11),
        format: "#,##0.0",
      }),
      fuelType: words(
        ["燃料类型", "Type of fuel"],
        `IF(${is("gas")},"燃气",IF(RIGHT([@unitClass],4)="燃煤机组","燃煤",IF([@unitClass]="","","其他")))`,
        11,
      ),
      fuelNames: words(["燃料名称（取自附表C.3）", "Fuels, from C.3"], '""', 22),
      boiler: details("锅炉", "Boiler"),
      turbine: details("汽轮机或燃气轮机", "Turbine"),
      generator: details("发电机", "Generator"),
    },
    cells: (unit) => ({ fuelNames: shown(`TEXTJOIN("、",TRUE,${fuelNames(unit)})`) }),
    faults: [
      notAmong("[@unitClass]", classes),
      ["OR([@capacity]=0,[@capacity]>2000)", ["装机容量的单位为 MW", "capacity is in MW"]],
    ],
    doubts: [
      [
        `AND([@fuelNames]<>"",OR(${wrongType},${wrongCoal}))`,
        ["机组类别与燃料不符", "the class does not fit the fuels"],
      ],
      [
        `IF([@capacity]<${LARGE_MW},${is("coal_large")},${is("coal_small")})`,
        [`“300MW等级以上”从 ${LARGE_MW} MW 起`, `the larger class starts at ${LARGE_MW} MW`],
      ],
    ],
  });
}
