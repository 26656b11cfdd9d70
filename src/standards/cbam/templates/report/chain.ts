/** The two sheets that solve the installation. Each has a row for every process of A_InstData. */
import type { Column, FormSheet, Label } from "../../../../sheets/form";
import { ofCategory } from "./categories";
import { LABELS, SPARE_ROWS, TONNES_CO2E, grouped, result, specific, words } from "./columns";
import { IS_JOINT } from "./installation";
import { NOT_GIVEN, PROCESS_IDS, beside, digitsOf, idsOf, rowsOf, sumBy, unsigned } from "./joins";
import { ALLOCATED_USE, embeddedInUse } from "./precursors";
import { ALLOCATED_FLOW } from "./processes";

const CLINKER_CODE = "252310";
const ids = PROCESS_IDS;

/** Columns as one block. Excel 2021 has no HSTACK. */
function sideBySide(...columns: string[]): string {
  const only = (at: number): string => columns.map((_, each) => Number(each === at)).join(",");
  return columns.reduceRight((rest, column, at) => `IF({${only(at)}},${column},${rest})`);
}

/**
 * One figure per tonne for all processes at once, from what enters each (a column of
 * InputOutput). Figures are solved apart, so that a gap in one leaves the others standing.
 */
function solved(
  column: string,
  otherwise?: string,
  masses = 'IF([flows.mass]="","",[flows.mass])',
): string {
  const entering = `[chain.${column}]`;
  const known = `ISNUMBER(${entering})*ISNUMBER([results.level])*([results.level]<>0)`;
  const processes = `IF(${known},${sideBySide(ids, "[results.level]", entering, "0")},"")`;
  const flows = sideBySide('[flows.consumer]&""', '[flows.source]&""', masses);
  const own = `XLOOKUP(${ids},INDEX(solved,0,1),INDEX(solved,0,2))`;
  return `LET(solved,CBAM.SEE_CHAIN(${processes},${flows}),${beside(ids, own, otherwise)})`;
}

/** What enters a process: its `own` figure, and that of the purchased precursors it consumes. */
function entering(label: Label, own: string, column: string, otherwise?: string): Column {
  const purchased = sumBy(ids, "uses.process", embeddedInUse(column));
  const unit = column === "electricity" ? "MWh" : TONNES_CO2E;
  return result(label, unit, beside(ids, `${own}+${purchased}`, otherwise));
}

/** The activity level in functional units. */
function functionalUnits(): string {
  const content = 'IF([production.content]="","",[production.amount]*[production.content])';
  const contained = sumBy(
    ids,
    "production.process",
    `IF([production.content]>1,"",${content})`,
    "some",
  );
  const inTonnes = `([results.unit]="t")+(LEFT(${digitsOf("[results.cn]")},6)="${CLINKER_CODE}")`;
  const scale = 'IF([results.unit]="kg N",1000,IF([results.unit]="t clinker",1,NA()))';
  return beside(ids, `IF(${inTonnes},[results.level],${scale}*${contained})`);
}

function electricitySource(): string {
  const first = `XLOOKUP(${ids},[electricity.process]&"",[electricity.source]&"","")`;
  const differing = `${rowsOf(ids, "electricity.process")}*(first<>TRANSPOSE([electricity.source]&""))`;
  return `LET(first,${first},IF(MMULT(${differing},SEQUENCE(ROWS([electricity.source]),1,1,0))>0,"Mix",IF(${ids}="","",first)))`;
}

export function resultSheet(processes: number): FormSheet {
  const firstProduct = `XLOOKUP(${ids},[products.process]&"",[products.cn]&"","")`;
  const byCode = 'IF(CBAM.GOOD([results.cn],"Indirect counted"),"yes","no")';
  const counted = `IF([results.cn]="",${ofCategory("[results.category]", "counted")},${byCode})`;
  const electricity = (column: string): string =>
    beside(
      ids,
      `0+${sumBy(ids, "electricity.process", `[electricity.${column}]`, "some")}`,
      NOT_GIVEN,
    );
  const indirect =
    'IF([results.counted]="no",0,IF([results.counted]="yes",[results.allElectricity]+0,NA()))';
  const perUnit = (label: Label, column: string): Column =>
    specific(
      label,
      beside(ids, `[results.${column}]*[results.level]/[results.units]`),
      "tCO2e/unit",
    );
  return {
    name: "Summary_Processes",
    title: ["Summary of the production processes", "生产工序汇总"],
    blocks: [
      {
        table: "results",
        rows: processes + SPARE_ROWS,
        freeze: 1,
        columns: {
          id: words(LABELS.id, 6, idsOf("processes")),
          name: words(
            LABELS.name,
            20,
            beside(ids, 'IF([processes.name]="",[processes.category]&"",[processes.name])'),
          ),
          category: words(LABELS.category, 20, beside(ids, '[processes.category]&""')),
          cn: words(
            LABELS.cn,
            13,
            beside(ids, `IF([processes.cn]="",${firstProduct},[processes.cn])`),
          ),
          unit: words(
            LABELS.functionalUnit,
            12,
            beside(ids, 'IF([results.cn]="",NA(),CBAM.GOOD([results.cn],"Functional unit"))'),
          ),
          ...grouped(LABELS.level, {
            level: result(
              ["Goods", "商品"],
              "t",
              sumBy(ids, "production.process", unsigned("[production.amount]"), "some"),
            ),
            units: result(["Functional units", "功能单位数"], undefined, functionalUnits(), 15),
          }),
          ...grouped(["Electricity consumed", "用电"], {
            megawattHours: result(["Amount", "用电量"], "MWh", electricity("amount")),
            allElectricity: result(["Emissions", "排放量"], "tCO2", electricity("emissions")),
            counted: words(["Counted", "是否计入"], 9, beside(ids, counted)),
          }),
          ...grouped(["Attributed emissions", "归属排放"], {
            attributed: result(
              ["Direct", "直接"],
              TONNES_CO2E,
              sumBy(ids, "attribution.process", "[attribution.attributed]", "one"),
            ),
            attributedIndirect: result(["Indirect", "间接"], TONNES_CO2E, beside(ids, indirect)),
          }),
          ...grouped(["Per tonne, with precursors", "每吨（含前体）"], {
            direct: specific(LABELS.direct, solved("direct")),
            indirect: specific(LABELS.indirect, solved("indirect")),
          }),
          ...grouped(LABELS.perUnit, {
            unitDirect: perUnit(LABELS.direct, "direct"),
            unitIndirect: perUnit(LABELS.indirect, "indirect"),
          }),
        },
      },
    ],
  };
}

export function chainSheet(processes: number): FormSheet {
  const benchmark = 'CBAM.BENCHMARK([results.cn],"A",[year],[processes.route],"Value")';
  const listed = `ISNUMBER(XMATCH(${ids},[intermediates.process]&""))`;
  const made = sumBy(ids, "intermediates.process", "[intermediates.allocation]");
  const purchased = sumBy(ids, "uses.process", embeddedInUse("sefa", ALLOCATED_USE));
  const own = "[stillFree]*[chain.benchmark]*[results.level]";
  return {
    name: "InputOutput",
    title: [
      "Working: from each process's inputs to its figures per tonne",
      "计算过程：由各工序的投入求每吨数值",
    ],
    blocks: [
      {
        note: [
          "CBAM.SEE_CHAIN passes what enters each process along the flows of D_Processes, loops included. Its SEE (direct) and SEE (indirect) are in Summary_Processes. Nothing is typed here.",
          "CBAM.SEE_CHAIN 把各工序的投入沿 D_Processes 中的物料流（含循环）向下传递，所得直接和间接单位隐含排放见 Summary_Processes。本表无需填写。",
        ],
      },
      {
        table: "chain",
        rows: processes + SPARE_ROWS,
        freeze: 1,
        columns: {
          id: words(LABELS.id, 6, ids),
          ...grouped(["Attributed, plus purchased precursors", "归属量加外购前体"], {
            direct: entering(["Direct", "直接"], "[results.attributed]", "direct"),
            indirect: entering(["Indirect", "间接"], "[results.attributedIndirect]", "indirect"),
            allIndirect: entering(
              ["Indirect, all electricity", "间接（含全部用电）"],
              "[results.allElectricity]",
              "allIndirect",
              NOT_GIVEN,
            ),
            electricity: entering(
              ["Electricity", "电量"],
              "[results.megawattHours]",
              "electricity",
              NOT_GIVEN,
            ),
            defaultPart: entering(LABELS.defaultPart, "0", "defaultPart"),
          }),
          ...grouped(["Free allocation", "免费配额"], {
            benchmark: specific(["Process benchmark", "工序基准值"], beside(ids, benchmark)),
            intermediates: result(
              ["Intermediate goods", "中间产品"],
              TONNES_CO2E,
              beside(ids, `IF(${IS_JOINT}*(1-${listed}),[!incomplete],${made})`),
            ),
            purchased: result(["Purchased precursors", "外购前体"], TONNES_CO2E, purchased),
            allocation: result(
              ["With its own", "连同本工序"],
              TONNES_CO2E,
              beside(ids, `${own}+[chain.intermediates]+[chain.purchased]`),
            ),
          }),
          ...grouped(["Per tonne, with all precursors", "每吨（含全部前体）"], {
            allIndirectPerTonne: specific(LABELS.allIndirect, solved("allIndirect", NOT_GIVEN)),
            electricityPerTonne: specific(
              LABELS.electricity,
              solved("electricity", NOT_GIVEN),
              "MWh/t",
            ),
            defaultPerTonne: specific(LABELS.defaultPart, solved("defaultPart")),
            sefa: specific(LABELS.sefa, solved("allocation", undefined, ALLOCATED_FLOW)),
          }),
          source: words(LABELS.source, 12, electricitySource()),
        },
      },
    ],
  };
}
