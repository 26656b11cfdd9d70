import {
  type Block,
  type FormSheet,
  type Label,
  figureFor,
  ifReady,
} from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import { allocatedMass, irrelevantPrecursor, ofCategory } from "./categories";
import {
  LABELS,
  SEE_UNIT,
  amount,
  factor,
  grouped,
  pick,
  required,
  result,
  specific,
  typed,
} from "./columns";
import { countryCodes } from "./installation";
import {
  NOT_GIVEN,
  PRECURSOR_IDS,
  PROCESS_IDS,
  type Say,
  beside,
  checkColumn,
  digitsOf,
  lacksNumber,
  lookUp,
  ofProcess,
  unknownId,
  unsigned,
} from "./joins";

export const LOT_SOURCES = ["Verified", "Default", "Measured", "Unknown"] as const;

function ofPrecursor(keys: string, column: string): string {
  return lookUp(keys, PRECURSOR_IDS, `[precursors.${column}]&""`);
}

export const ORIGIN = `IF([lots.origin]="",${ofPrecursor("[lots.precursor]", "country")},[lots.origin])`;
export const PURCHASED: Label = ["(a) Total purchased levels", "(a) 外购量"];
export const CONSUMED: Label = ["(b) Consumed in 'production processes'", "(b) 用于生产工序"];
export const OTHER_USE: Label = ["(c) Consumed for other purposes", "(c) 其他用途"];
export const CONTROL: Label = ["(d) Control", "(d) 校核"];

const USED_MASS = unsigned("[uses.mass]");
export const IS_DEFAULT = '([lots.source]="Default")';
const CONSUMER = ofProcess("[uses.process]", "category");
const USED = ofPrecursor("[uses.precursor]", "category");

/** For each use of a precursor, the mass that carries free allocation to its process. */
export const ALLOCATED_USE = allocatedMass(CONSUMER, USED, USED_MASS);

/** The averages are not spilled, so their IDs are read as a range of the same length. */
export function averageOf(precursors: string, averages: string): string {
  return figureFor(precursors, "[averages.id..id]", averages);
}

/** For each use, `mass` times the precursor's average in `column`. */
export function embeddedInUse(column: string, mass = USED_MASS): string {
  const average = averageOf("[uses.precursor]", `[averages.${column}]`);
  return `IF(${mass}=0,0,${mass}*${average})`;
}

/** A lot's own figure, or for a default lot the table's. */
function typedOrDefault(column: string, lookUpDefault: string): string {
  const call = `${lookUpDefault}([lots.cn],${ORIGIN},IF([lots.year]="",[year],[lots.year]),"Value")`;
  const table = `IF(${IS_DEFAULT}*([lots.cn]<>""),${call},[!incomplete])`;
  return ifReady("lots", `IF([lots.${column}]="",${table},[lots.${column}])`);
}

function lotTable(say: Say, rows: number): Block {
  const counts = `(${ofCategory(ofPrecursor("[lots.precursor]", "category"), "counted")}="yes")`;
  const hasElectricity = '([lots.electricity]<>"")*(([lots.factor]<>"")+([lots.electricity]=0))';
  const all = `IF(${hasElectricity},[lots.electricity]*[lots.factor],${NOT_GIVEN})`;
  const derived = `IF(ISNUMBER([lots.allIndirect]),[lots.allIndirect],IF(${IS_DEFAULT},0,[!incomplete]))`;
  const isTotal = `${IS_DEFAULT}*([lots.direct]="")`;
  const indirect = `IF(${isTotal},0,IF([lots.indirect]<>"",[lots.indirect],IF(${counts},${derived},0)))`;
  const code = digitsOf("[lots.cn]");
  const otherCode = `([lots.cn]<>"")*(XLOOKUP([lots.precursor]&"",[lots.precursor]&"",${code})<>${code})`;
  const otherPrecursor = `([lots.cn]<>"")*(XLOOKUP(${code},${code},[lots.precursor]&"")<>[lots.precursor]&"")`;
  return {
    table: "lots",
    rows,
    columns: {
      precursor: pick(LABELS.precursor, "precursors", 10),
      cn: typed(LABELS.cn, 12),
      mass: required(amount(PURCHASED, "t", 13)),
      installation: typed(["Supplying installation", "供货设施"], 18),
      origin: typed(["Origin", "原产地"], 11, countryCodes()),
      year: { label: ["Year", "生产年份"], input: "whole", min: FIRST_YEAR, format: "0", width: 7 },
      other: amount(OTHER_USE, "t", 11),
      source: required(typed(["Source", "数据来源"], 10, LOT_SOURCES)),
      ...grouped(["As the supplier reports it", "供应商报告的数值"], {
        direct: factor(LABELS.direct, SEE_UNIT),
        indirect: factor(LABELS.indirect, SEE_UNIT),
        sefa: factor(LABELS.sefa, SEE_UNIT),
        electricity: factor(["Specific electricity consumption", "单位电耗"], "MWh/t", 13),
        factor: factor(["Electricity emission factor", "电力排放因子"], "tCO2/MWh", 12),
      }),
      ...grouped(["Used", "采用值"], {
        directUsed: specific(LABELS.direct, typedOrDefault("direct", "CBAM.DEFAULT_VALUE")),
        indirectUsed: specific(LABELS.indirect, ifReady("lots", indirect)),
        sefaUsed: specific(LABELS.sefa, typedOrDefault("sefa", "CBAM.SEFA_DEFAULT")),
        allIndirect: specific(LABELS.allIndirect, ifReady("lots", all)),
      }),
      check: checkColumn(
        say,
        "lots",
        [
          unknownId("[lots.precursor]", PRECURSOR_IDS),
          [`([lots.source]<>"Verified")*(1-${IS_DEFAULT})`, ["Not verified", "未经核查"]],
          lacksNumber("[lots.directUsed]+[lots.indirectUsed]+[lots.sefaUsed]", [
            "SEE or SEFA missing",
            "缺少 SEE 或 SEFA",
          ]),
          [
            `${IS_DEFAULT}*(([lots.direct]<>"")+([lots.sefa]<>""))`,
            ["Default typed over", "默认值被手填值取代"],
          ],
          [
            `(1-${IS_DEFAULT})*(1-${counts})*([lots.indirect]="")`,
            ["Indirect: 0 if none", "间接排放没有则填 0"],
          ],
          [`${otherCode}+${otherPrecursor}`, ["One precursor per code", "每个编码对应一种前体"]],
        ],
        22,
      ),
    },
  };
}

function useTable(say: Say, rows: number): Block {
  const keys = "[uses.precursor]";
  const control = beside(keys, lookUp(keys, PRECURSOR_IDS, "[averages.control]"));
  return {
    table: "uses",
    rows,
    columns: {
      precursor: pick(LABELS.precursor, "precursors", 10),
      process: pick(LABELS.process, "processes"),
      mass: required(amount(CONSUMED, "t")),
      check: checkColumn(
        say,
        "uses",
        [
          unknownId(keys, PRECURSOR_IDS),
          unknownId("[uses.process]", PROCESS_IDS),
          irrelevantPrecursor(CONSUMER, USED),
        ],
        22,
      ),
      control: result(CONTROL, "a − b − c", control, 11),
    },
  };
}

export function precursorSheet(say: Say, lots: number): FormSheet {
  return {
    name: "E_PurchPrec",
    title: ["E. Purchased precursors", "E. 外购前体"],
    blocks: [
      { heading: ["Lots", "批次"] },
      {
        note: [
          "A row for each supplying installation and year. A blank origin or year takes that of A_InstData. For a default value or an exempt origin, choose Default, give the CN code and leave the supplier's figures blank: the default total, with its mark-up, enters as direct. Where no SEE (indirect) is reported, cement, fertilisers and sinter take consumption × factor.",
          "每个供货设施、每个年份一行。原产地或年份留空时取 A_InstData 中的值。采用默认值或原产地获豁免时，请选 Default、填写 CN 编码，供应商数值留空：含上浮的默认总值按直接排放计入。未报告间接排放时，水泥、化肥和烧结矿按电耗 × 因子计算。",
        ],
      },
      lotTable(say, lots),
      {
        fields: {
          justification: {
            label: ["Justification for use of default values", "使用默认值的理由"],
            input: "text",
            lines: 2,
          },
        },
      },
      { heading: ["Consumed in production processes", "用于生产工序的数量"] },
      useTable(say, lots),
      {
        note: [
          "Summary_Precursors averages the lots of each precursor.",
          "各前体的批次平均值见 Summary_Precursors。",
        ],
      },
    ],
  };
}
