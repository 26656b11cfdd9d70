/** From what enters each process to its figures per tonne. Each table has a row for every process. */
import {
  type Block,
  type Column,
  type Finding,
  type FormSheet,
  type Label,
  firstWarning,
  grouped,
  guarded,
  hint,
  ifNumbers,
  orMark,
  words,
} from "../../../../sheets/form";
import { ofCategory } from "./categories";
import {
  type Sizes,
  LABELS,
  NOT_GIVEN,
  TONNES_CO2E,
  co2e,
  figure,
  ifId,
  ownTotal,
  specific,
  unlessMarked,
  verdict,
} from "./columns";

export type Figure = "direct" | "indirect" | "sefa" | "allIndirect" | "electricity" | "defaultPart";
/** `own` is what the process itself adds, and `mark` what stands for it where an input lacks. */
type Carried = { label: Label } & Record<"own" | "mark" | "unit" | "perTonne", string>;

export const WORKING: Label = [
  "Working: each process's figures per tonne",
  "计算过程：各工序的每吨数值",
];
const ENTERING: Label = ["Its own, plus purchased precursors", "本工序加外购前体"];
const FLOWED: Label = ["Goods of other processes", "其他工序的商品"];
const ALL: Label = ["All precursors", "全部前体"];

function carried(label: Label, own: string, mark = "[!incomplete]", unit = TONNES_CO2E): Carried {
  return { label, own, mark, unit, perTonne: `${unit}/t` };
}

/** What precursors pass on. Each is solved apart, so that a gap in one leaves the others standing. */
export const FIGURES: Record<Figure, Carried> = {
  direct: carried(["Direct emissions", "直接排放"], "[@results.attributed]"),
  indirect: carried(["Indirect emissions", "间接排放"], "[@results.attributedIndirect]"),
  sefa: carried(LABELS.allocation, "[@allocation]"),
  allIndirect: carried(
    ["All electricity", "全部用电的排放"],
    "[@results.allElectricity]",
    NOT_GIVEN,
  ),
  electricity: carried(["Electricity", "电量"], "[@results.megawattHours]", NOT_GIVEN, "MWh"),
  defaultPart: carried(LABELS.defaultPart, "0"),
};
const IDS = Object.keys(FIGURES) as Figure[];

export function eachFigure(column: (id: Figure) => Column, suffix = ""): Record<string, Column> {
  return Object.fromEntries(IDS.map((id) => [id + suffix, column(id)]));
}

function allocationColumns({ precursors, flows }: Sizes): Record<string, Column> {
  const benchmark =
    'IF(AND(ISNUMBER([stillFree]),[@results.cn]<>""),CBAM.BENCHMARK([@results.cn],"A",[year],[@results.route],"Value"),[!incomplete])';
  const made = `IF(AND([@results.joint]="yes",[@madeMass]=0),[!incomplete],${unlessMarked("intermediates", "allocation")})`;
  const own = orMark("[stillFree]*[@benchmark]*[@results.level]+[@intermediates]");
  return {
    boughtMass: figure(LABELS.bought, precursors ? unlessMarked("uses", "used") : "0"),
    flowMass: figure(FLOWED, flows ? ownTotal("flows", "mass") : "0"),
    madeMass: figure(LABELS.intermediates, ownTotal("intermediates", "mass")),
    mass: figure(ALL, orMark("[@boughtMass]+[@flowMass]+[@madeMass]")),
    ...grouped(LABELS.allocation, {
      benchmark: specific(LABELS.benchmark, benchmark),
      intermediates: co2e(LABELS.intermediates, made),
      allocation: co2e(["With its own", "连同本工序"], own),
      flowed: co2e(FLOWED, flows ? unlessMarked("flows", "carried") : "0"),
      carried: co2e(ALL, orMark("[@intermediates]+[@sefaBought]+[@flowed]")),
    }),
  };
}

/** What A_InstData says beside each process. */
function findings(): Record<string, Column> {
  const lacks = (cell: string, message: Label): Finding => [`COUNT(${cell})=0`, message];
  const hidesSinter = 'ISNUMBER(SEARCH("sinter",[@processes.included]))*([@results.counted]="no")';
  const lacking = `AND([@mass]=0,[@results.joint]="no",${ofCategory("[@results.category]", "made")}="yes")`;
  const doubt = firstWarning([
    ['[@lacking]="yes"', ["It normally has precursors, but consumes none", "通常含前体，但未消耗"]],
    [hidesSinter, ["Give sinter its own process", "烧结矿应单列工序"]],
  ]);
  const gaps: Finding[] = [
    ["N([@results.level])=0", ["Production is missing", "缺少产量"]],
    lacks("[@results.attributed]", ["Its emissions are incomplete", "其排放量不完整"]),
    ['[@results.cn]=""', ["It has no product", "没有产品"]],
  ];
  const later = firstWarning([
    lacks("[@benchmark]", ["Check CN code, route, year", "请核对编码、路线和年度"]),
    lacks("[@results.attributedIndirect]", ["Electricity is missing", "缺少用电数据"]),
    lacks("[@results.units]", ["Content is missing", "缺少熟料或氮含量"]),
    ["COUNT([@direct..indirect])<2", ["Check precursors and flows", "请核对前体和物料流"]],
    lacks("[@intermediates]", ["List its intermediate goods", "请列出中间产品"]),
  ]);
  return {
    lacking: words(["Precursors are lacking", "是否缺少前体"], `IF(${lacking},"yes","no")`, 12),
    doubt: verdict(orMark(doubt, '""'), ["Doubt", "疑问"]),
    gap: verdict(firstWarning(gaps, "[@later]"), ["First gap", "首个缺项"]),
    later: verdict(later, ["Further gap", "其他缺项"]),
  };
}

export function chainTable(sizes: Sizes): Block {
  const bought = (id: Figure, { label, unit, mark } = FIGURES[id]): Column =>
    figure(label, sizes.precursors ? unlessMarked("uses", id, mark) : "0", unit);
  const entering = (id: Figure, { label, unit, own, mark } = FIGURES[id]): Column =>
    figure(label, orMark(`${own}+[@${id}Bought]`, mark), unit);
  const solved = (id: Figure, { mark, perTonne } = FIGURES[id]): Column => {
    const alone = `IF(COUNT([@${id}In])*N([@results.level]),CBAM.SEE([@${id}In],[@results.level]),${mark})`;
    const chained = ifNumbers(`[@${id}Chain.solved]`, `[@${id}Chain.solved]`, mark);
    return specific(LABELS[id], sizes.flows ? chained : alone, perTonne);
  };
  const columns = {
    id: words(LABELS.id, "[@results.id]", 7),
    ...guarded(ifId, {
      ...grouped(["Per tonne, with all precursors", "每吨（含全部前体）"], eachFigure(solved)),
      ...grouped(LABELS.bought, eachFigure(bought, "Bought")),
      ...grouped(ENTERING, eachFigure(entering, "In")),
      ...allocationColumns(sizes),
      ...findings(),
    }),
  };
  return { table: "chain", working: true, rows: sizes.processes, columns };
}

/** CBAM.SEE_CHAIN gives a header and a row for each process that it is given. */
function solver(id: Figure, rows: number): Block[] {
  const { label, unit, perTonne, mark } = FIGURES[id];
  const table = `${id}Chain`;
  const known = `AND(COUNT([@chain.${id}In])*N([@results.level]),[flows!unfinished]=0)`;
  const flows = id === "sefa" ? "[flows.owner..allocated]" : "[flows.consumer..mass]";
  const own = `INDEX(CBAM.SEE_CHAIN([${table}.id..second],${flows}),COUNT([${table}.level:1]:[@level])+1,2)`;
  const columns = {
    id: words(LABELS.process, `IF(${known},[@results.id],"")`, 12),
    ...guarded(ifId, {
      level: figure(LABELS.level, "[@results.level]"),
      entering: figure(ENTERING, `[@chain.${id}In]`, unit),
      second: figure(["Second figure (not used)", "第二项（未使用）"], "0", ""),
      solved: specific(LABELS.perTonne, `IFNA(${own},${mark})`, perTonne),
    }),
  };
  return [{ heading: label }, { table, rows, columns }];
}

export function chainSheet(processes: number): FormSheet {
  const note = hint([
    "CBAM.SEE_CHAIN passes what enters each process along the flows of D_Processes, loops included. A process whose figure is not known is left out. Nothing is typed here.",
    "CBAM.SEE_CHAIN 把各工序的投入沿 D_Processes 中的物料流（含循环）向下传递。数值未知的工序不列入。本表无需填写。",
  ]);
  const blocks = [note, ...IDS.flatMap((id) => solver(id, processes))];
  return { name: "InputOutput", working: true, title: WORKING, blocks };
}
