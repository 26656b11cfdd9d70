import {
  type Block,
  type Column,
  type Field,
  type Label,
  amount,
  choice,
  guarded,
  hint,
  ifNumbers,
  ifReady,
  lookUp,
  orMark,
  required,
  text,
  words,
} from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import { LABELS, PROCESS, SHARE, co2e, figure, ifId, ofProcess, specific } from "./columns";
import { benchmarkRoutes } from "./installation";

const BENCHMARK = ifNumbers("[stillFree]", 'CBAM.BENCHMARK([@cn],"A",[year],[@route],"Value")');

export function intermediateBlocks(rows: number): Block[] {
  return [
    { heading: ["Intermediate goods of joint processes", "合并工序的中间产品"] },
    hint([
      "For free allocation, a process that includes other goods categories lists each good it makes and consumes on the way, such as a cement works' clinker.",
      "为计算免费配额，包含其他商品类别的工序须列出其自产自用的每种中间产品，例如水泥厂的熟料。",
    ]),
    {
      table: "intermediates",
      requiredIf: 'COUNTIF([results.joint],"yes")',
      rows,
      columns: guarded(ifReady, {
        process: PROCESS.pick,
        cn: required(text(LABELS.cn, 14)),
        route: choice(LABELS.benchmarkRoute, benchmarkRoutes(), 14),
        mass: required(amount(LABELS.mass, "t", 14)),
        owner: PROCESS.owner,
        benchmark: specific(LABELS.benchmark, BENCHMARK),
        allocation: co2e(LABELS.allocation, orMark("[stillFree]*[@benchmark]*[@mass]")),
      }),
      faults: [PROCESS.fault],
      doubts: [[`[@mass]/10>${ofProcess("level")}`, LABELS.tooMuch]],
    },
  ];
}

export function allocationBlocks(rows: number): Block[] {
  const ofYear = (label: Label, formula: string): Field =>
    figure(label, `IF([year]="","",IF([year]<${FIRST_YEAR},[!incomplete],${formula}))`, "", SHARE);
  const factor = (item: string): string => `CBAM.YEAR_FACTORS([year],"${item}")`;
  const fields = {
    cbamFactor: ofYear(["CBAM factor", "CBAM 系数"], factor("CBAM factor")),
    cscf: ofYear(["Cross-sectoral correction factor", "跨行业修正系数"], factor("CSCF")),
    stillFree: ofYear(["Free share of the benchmark", "基准值中免费的比例"], "[cbamFactor]*[cscf]"),
    yearStatus: ofYear(LABELS.status, factor("Status")),
  };
  const repeated = (label: Label, id: string, width: number): Column =>
    words(label, ifReady(`[@products.${id}]&""`, "products"), width);
  const ofChain = (column: string): string => lookUp("[@products.owner]", "chain.id", column);
  const mass = orMark(`${ofChain("mass")}*[@products.relative]`);
  const mean = `IF(${ofChain("carried")}=0,0,${orMark(`${ofChain("carried")}*[@products.relative]/[@mass]`)})`;
  const sefa =
    'IF(AND(COUNT([@benchmark..precursorSefa])=4,[@level]<>0),CBAM.SEFA([@cn],[year],[@route],[@level],[@mass],[@precursorSefa],"Value"),[!incomplete])';
  const columns = {
    id: repeated(LABELS.product, "id", 9),
    name: repeated(LABELS.name, "name", 20),
    cn: repeated(LABELS.cn, "cn", 12),
    ...guarded(ifId, {
      route: words(LABELS.benchmarkRoute, ofProcess("route", "[@products.owner]"), 14),
      benchmark: specific(LABELS.benchmark, BENCHMARK),
      level: figure(LABELS.level, ofProcess("level", "[@products.owner]")),
      mass: figure(["Precursor masses", "前体质量"], mass),
      precursorSefa: specific(["Their average SEFA", "前体的平均 SEFA"], mean),
      sefa: specific(LABELS.sefa, sefa),
    }),
  };
  const heading: Label = ["Specific embedded free allocation (SEFA)", "单位隐含免费配额（SEFA）"];
  return [{ heading }, { fields }, { table: "allocation", rows, columns }];
}
