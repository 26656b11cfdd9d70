import { type Block, type FormSheet, combine, ifFilled, ifReady } from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import {
  LABELS,
  SEE_UNIT,
  SPARE_ROWS,
  SPECIFIC,
  TONNES_CO2E,
  amount,
  pick,
  required,
  result,
  specific,
  typed,
  words,
} from "./columns";
import { byComposition } from "./compositions";
import { benchmarkRoutes } from "./installation";
import { PROCESS_IDS, beside, idsOf, lookUp, nameOf, ofProcess, sumBy, unsigned } from "./joins";
import { ALLOCATED_FLOW } from "./processes";

const BENCHMARK = ["Benchmark (column A)", "基准值（A 栏）"] as const;
const STATUS = ["Status", "状态"] as const;

function ofYear(item: string): string {
  return ifFilled(
    ["[year]"],
    `IF([year]<${FIRST_YEAR},[!incomplete],CBAM.YEAR_FACTORS([year],"${item}"))`,
  );
}

const factors: Block = {
  fields: {
    cbamFactor: {
      label: ["CBAM factor", "CBAM 系数"],
      format: "0.0%",
      formula: ofYear("CBAM factor"),
    },
    cscf: {
      label: ["Cross-sectoral correction factor", "跨行业修正系数"],
      format: "0.0%",
      formula: ofYear("CSCF"),
    },
    stillFree: {
      label: ["Share of the benchmark that is free", "基准值中免费的比例"],
      format: "0.0%",
      formula: combine({ required: ["[cbamFactor]", "[cscf]"] }, "[cbamFactor]*[cscf]"),
    },
    yearStatus: { label: STATUS, format: "General", formula: ofYear("Status") },
  },
};

function intermediateTable(rows: number): Block {
  const benchmark = 'CBAM.BENCHMARK([intermediates.cn],"A",[year],[intermediates.route],"Value")';
  const allocation = `IFERROR([stillFree]*[intermediates.benchmark]*${unsigned("[intermediates.mass]")},[!incomplete])`;
  return {
    table: "intermediates",
    rows,
    columns: {
      process: pick(LABELS.process, "processes"),
      name: words(LABELS.name, 28, nameOf("[intermediates.process]")),
      cn: required(typed(LABELS.cn, 14)),
      route: typed(LABELS.benchmarkRoute, 24, benchmarkRoutes()),
      benchmark: specific(
        BENCHMARK,
        ifReady("intermediates", `IF(ISNUMBER([stillFree]),${benchmark},[!incomplete])`),
      ),
      mass: required(amount(LABELS.mass, "t", 14)),
      allocation: result(
        ["Free allocation", "免费配额"],
        TONNES_CO2E,
        ifReady("intermediates", allocation),
      ),
    },
  };
}

function goodTable(products: number): Block {
  const [ids, process] = ["[allocation.id]", "[products.process]"];
  const ofItsProcess = (...sums: string[]): string => lookUp(process, PROCESS_IDS, sums.join("+"));
  const relative = byComposition("1", "relative");
  const mass = ofItsProcess(
    sumBy(PROCESS_IDS, "flows.consumer", "[flows.mass]"),
    sumBy(PROCESS_IDS, "uses.process", "[uses.mass]"),
    sumBy(PROCESS_IDS, "intermediates.process", "[intermediates.mass]"),
  );
  const flowed = `${ALLOCATED_FLOW}*${lookUp("[flows.source]", PROCESS_IDS, "[chain.sefa]")}`;
  const carried = ofItsProcess(
    "[chain.intermediates]",
    "[chain.purchased]",
    sumBy(PROCESS_IDS, "flows.consumer", flowed),
  );
  const mean = `LET(carried,${carried}*${relative},IF(carried=0,0,carried/[allocation.mass]))`;
  const benchmark = 'CBAM.BENCHMARK([products.cn],"A",[year],[allocation.route],"Value")';
  const sefa = 'CBAM.SEFA([@cn],[year],[@route],[@level],[@mass],[@precursorSefa],"Value")';
  return {
    table: "allocation",
    rows: products + SPARE_ROWS,
    columns: {
      id: words(LABELS.product, 11, idsOf("products")),
      name: words(LABELS.name, 28, beside(ids, '[products.name]&""')),
      cn: words(LABELS.cn, 14, beside(ids, '[products.cn]&""')),
      route: words(
        LABELS.benchmarkRoute,
        24,
        beside(ids, lookUp(process, PROCESS_IDS, '[processes.route]&""')),
      ),
      benchmark: specific(BENCHMARK, beside(ids, benchmark)),
      level: result(LABELS.level, "t", beside(ids, ofProcess(process, "level"))),
      mass: result(["Precursor masses", "前体质量"], "t", beside(ids, `${mass}*${relative}`)),
      precursorSefa: specific(["Their average SEFA", "前体的平均 SEFA"], beside(ids, mean)),
      sefa: {
        label: LABELS.sefa,
        unit: SEE_UNIT,
        format: SPECIFIC,
        headline: true,
        formula: beside("[@id]", sefa),
      },
      status: words(STATUS, 12, beside(ids, "[yearStatus]")),
    },
  };
}

export function allocationSheet(sizes: Record<"processes" | "products", number>): FormSheet {
  return {
    name: "Free allocation",
    title: ["Specific embedded free allocation (SEFA)", "单位隐含免费配额（SEFA）"],
    blocks: [
      factors,
      { heading: ["Intermediate goods of joint processes", "合并工序的中间产品"] },
      {
        note: [
          "A process that includes other goods categories lists each good it makes and consumes on the way, such as a cement works' clinker.",
          "包含其他商品类别的工序，须列出其自产自用的每种中间产品，例如水泥厂的熟料。",
        ],
      },
      intermediateTable(sizes.processes),
      { heading: ["Each good", "各商品"] },
      goodTable(sizes.products),
    ],
  };
}
