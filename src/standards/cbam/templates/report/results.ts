import {
  type Block,
  type Column,
  type FormSheet,
  type Label,
  countFor,
  grouped,
  hint,
  ifNumbers,
  ifReady,
  lookUp,
  orMark,
  words,
  working,
} from "../../../../sheets/form";
import { allocationBlocks } from "./allocation";
import type { Gate } from "./bridge";
import { ofCategory } from "./categories";
import { WORKING, chainTable } from "./chain";
import {
  type Sizes,
  LABELS,
  NOT_GIVEN,
  co2e,
  digitsOf,
  figure,
  ifId,
  ownTotal,
  specific,
  unlessMarked,
} from "./columns";
import { comparisonBlocks, goodColumns } from "./products";

const CLINKER_CODE = "252310";

function electricityColumns(): Record<string, Column> {
  const sum = (id: string): string =>
    `IF([@sources]=0,${NOT_GIVEN},${ownTotal("electricity", id)})`;
  const first = 'XLOOKUP([@id],[electricity.owner],[electricity.source]&"","")';
  const alike = 'SUMPRODUCT(([electricity.owner]=[@id])*([electricity.source]&""=[@first]))';
  return {
    megawattHours: figure(["Electricity", "用电量"], ifId(sum("amount")), "MWh"),
    allElectricity: co2e(["Its emissions", "用电排放"], ifId(sum("emissions"))),
    sources: figure(["Sources", "电源数"], ifId(countFor("[@id]", "electricity.owner")), "", "0"),
    first: words(["The first", "第一个电源"], ifId(first), 12),
    source: words(LABELS.source, ifId(`IF(${alike}<[@sources],"Mix",[@first])`), 12),
  };
}

/** Empty for goods that are counted in tonnes. */
function contentColumns(): Record<string, Column> {
  const inTonnes = `OR([@unit]="t",LEFT(${digitsOf("[@cn]")},6)="${CLINKER_CODE}")`;
  const scale = `IF(${inTonnes},"",IF([@unit]="kg N",1000,IF([@unit]="t clinker",1,[!incomplete])))`;
  const contained = `IF([@scale]="","",${unlessMarked("production", "contained")})`;
  const content = `IF([@contained]="","",${orMark("[@contained]/[@level]")})`;
  return {
    scale: figure(["Units in a tonne of content", "每吨含量的单位数"], ifId(orMark(scale)), ""),
    contained: figure(LABELS.contained, ifId(contained)),
    content: figure(LABELS.content, content, "", "0.00%"),
  };
}

function resultTable(rows: number, gate: Gate): Block {
  const repeated = (label: Label, formula: string, width = 12): Column =>
    words(label, ifReady(formula, "processes"), width);
  const cn =
    'IF([@processes.cn]="",XLOOKUP([@id],[products.owner],[products.cn],""),[@processes.cn])&""';
  const { unit, ...good } = goodColumns(ofCategory("[@category]", "counted"));
  const units = orMark('IF([@scale]="",1,[@scale]*[@content])*[@level]');
  const isOnce = `AND([attribution!unfinished]=0,${countFor("[@id]", "attribution.owner")}=1)`;
  const typed = `IF(${isOnce},${lookUp("[@id]", "attribution.owner", "attributed")},[!incomplete])`;
  const direct = `IF([attribution!lines],${typed},${ifNumbers("[defaultDirect]", "MAX(0,[defaultDirect])")})`;
  const indirect = orMark('IF([@counted]="no",0,[@allElectricity]+0)');
  const joint =
    'IF(OR([@processes.included]="",[@processes.included]="Only direct production"),"no","yes")';
  const perUnit = (id: "direct" | "indirect"): Column =>
    specific(LABELS[id], ifId(orMark(`[@${id}]*[@level]/[@units]`)), "tCO2e/unit");
  const columns = {
    id: repeated(LABELS.id, '[@processes.id]&""', 7),
    name: repeated(LABELS.name, 'IF([@processes.name]="",[@category],[@processes.name])', 20),
    cn: repeated(LABELS.cn, cn),
    unit,
    ...grouped(LABELS.level, {
      level: figure(["Goods", "商品"], "[@output.level]"),
      units: { ...figure(["In functional units", "以功能单位计"], ifId(units), ""), width: 15 },
    }),
    ...grouped(["Attributed emissions", "归属排放"], {
      attributed: co2e(["Direct", "直接"], ifId(gate(direct))),
      attributedIndirect: co2e(["Indirect", "间接"], ifId(gate(indirect))),
    }),
    ...grouped(["Per tonne, with precursors", "每吨（含前体）"], {
      direct: specific(LABELS.direct, "[@chain.direct]"),
      indirect: specific(LABELS.indirect, "[@chain.indirect]"),
    }),
    ...grouped(LABELS.perUnit, {
      unitDirect: perUnit("direct"),
      unitIndirect: perUnit("indirect"),
    }),
    ...working({
      category: repeated(LABELS.category, "[@processes.category]"),
      route: repeated(LABELS.benchmarkRoute, '[@processes.route]&""'),
      joint: repeated(["Joint process", "是否合并工序"], joint),
      ...good,
      ...contentColumns(),
      ...electricityColumns(),
    }),
  };
  return { table: "results", rows, columns };
}

export function resultSheet(sizes: Sizes, gate: Gate): FormSheet {
  return {
    name: "Summary_Processes",
    title: ["Summary of the production processes, and free allocation", "生产工序汇总与免费配额"],
    blocks: [
      hint(["Nothing is typed here.", "本表无需填写。"]),
      resultTable(sizes.processes, gate),
      ...allocationBlocks(sizes.products),
      { heading: WORKING, working: true },
      chainTable(sizes),
      ...comparisonBlocks(sizes.products),
    ],
  };
}
