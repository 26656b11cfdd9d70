import { type Block, type FormSheet, type Label, ifReady } from "../../../../sheets/form";
import { allocatedMass, irrelevantPrecursor, routeNames } from "./categories";
import {
  LABELS,
  TONNES_CO2E,
  amount,
  factor,
  grouped,
  pick,
  required,
  result,
  share,
  signed,
  typed,
  words,
} from "./columns";
import {
  PROCESS_IDS,
  type Say,
  checkColumn,
  nameOf,
  lookUp,
  ofProcess,
  sumBy,
  unbalanced,
  unknownId,
} from "./joins";

const IMPORTED: Label = ["Imported", "输入"];
const EXPORTED: Label = ["Exported", "输出"];

const CONSUMER = ofProcess("[flows.consumer]", "category");
const SOURCE = ofProcess("[flows.source]", "category");

/** For each flow, the mass that carries free allocation to its consumer. */
export const ALLOCATED_FLOW = `IF([flows.mass]="","",${allocatedMass(CONSUMER, SOURCE, "[flows.mass]")})`;

function productionTable(say: Say, rows: number): Block {
  const keys = "[production.process]";
  const whole = (sums: string): string => lookUp(keys, PROCESS_IDS, sums);
  const consumed = whole(sumBy(PROCESS_IDS, "flows.source", "[flows.mass]"));
  const left = "[production.amount]-[production.market]-[production.nonCbam]";
  const control = `ROUND(${whole(sumBy(PROCESS_IDS, "production.process", left))}-[production.consumed],3)`;
  const perRow = (formula: string): string =>
    ifReady("production", `IFERROR(${formula},[!incomplete])`);
  return {
    table: "production",
    rows,
    columns: {
      process: pick(LABELS.process, "processes"),
      name: words(LABELS.name, 24, nameOf(keys)),
      route: typed(LABELS.route, 24, routeNames()),
      amount: required(amount(["(a) Total production levels", "(a) 总产量"], "t", 14)),
      content: share(LABELS.content, 12),
      market: amount(["(b) Produced for the market", "(b) 供应市场"], "t", 14),
      nonCbam: amount(["(d) Consumed for non-CBAM goods", "(d) 用于非 CBAM 商品"], "t", 14),
      ...grouped(["Whole process, over its routes", "整个工序（全部路线）"], {
        consumed: result(
          ["(c) Consumed in other 'production processes'", "(c) 用于其他工序"],
          "t",
          perRow(consumed),
          14,
        ),
        control: result(["(e) Control", "(e) 校核"], "a − b − c − d", perRow(control)),
        units: result(
          ["Activity level in functional units", "以功能单位计的活动水平"],
          undefined,
          perRow(ofProcess(keys, "units")),
          15,
        ),
        unit: words(LABELS.functionalUnit, 12, perRow(ofProcess(keys, "unit"))),
      }),
      check: checkColumn(
        say,
        "production",
        [unknownId(keys, PROCESS_IDS), unbalanced("[production.control]")],
        20,
      ),
    },
  };
}

function flowTable(say: Say, rows: number): Block {
  return {
    table: "flows",
    rows,
    columns: {
      consumer: pick(["Consuming process", "消耗方工序"], "processes"),
      consumerName: words(LABELS.name, 24, nameOf("[flows.consumer]")),
      source: pick(["Takes the goods of process", "前体来自工序"], "processes"),
      mass: required(amount(LABELS.mass, "t")),
      check: checkColumn(
        say,
        "flows",
        [
          unknownId("[flows.consumer]", PROCESS_IDS),
          unknownId("[flows.source]", PROCESS_IDS),
          ["[flows.consumer]=[flows.source]", ["Consumes itself", "不能消耗自身产品"]],
          irrelevantPrecursor(CONSUMER, SOURCE),
        ],
        22,
      ),
    },
  };
}

function attributed(): string {
  const cell = (column: string): string => `[attribution.${column}]`;
  const pairs = ["heatIn", "heatOut", "powerOut"];
  const lacking = pairs.map((id) => `(${cell(id)}<>0)*(${cell(`${id}Factor`)}="")`).join("+");
  const heat = (id: string): string =>
    `IF(${cell(id)}=0,0,CBAM.HEAT_EMISSIONS(${cell(id)},${cell(`${id}Factor`)},"100%"))`;
  const gas = (id: string, direction: string): string =>
    `CBAM.WASTE_GAS(${cell(id)}+0,"${direction}")`;
  const parts = [
    cell("direct"),
    heat("heatIn"),
    heat("heatOut"),
    gas("gasIn", "import"),
    gas("gasOut", "export"),
    `${cell("powerOut")}*${cell("powerOutFactor")}`,
  ];
  return ifReady("attribution", `IF(${lacking},[!incomplete],CBAM.ATTRIBUTED(${parts.join(",")}))`);
}

function attributionTable(rows: number): Block {
  return {
    table: "attribution",
    rows,
    columns: {
      process: pick(LABELS.process, "processes"),
      name: words(LABELS.name, 24, nameOf("[attribution.process]")),
      direct: required(
        signed(
          amount(["(g) Directly attributable emissions (DirEm*)", "(g) 直接归属排放"], TONNES_CO2E),
        ),
      ),
      ...grouped(["(h) Measurable heat", "(h) 可计量热"], {
        heatIn: amount(IMPORTED, "TJ"),
        heatInFactor: factor(LABELS.factor, "tCO2/TJ"),
        heatOut: amount(EXPORTED, "TJ"),
        heatOutFactor: factor(LABELS.factor, "tCO2/TJ"),
      }),
      ...grouped(["(i) Waste gases", "(i) 废气"], {
        gasIn: amount(IMPORTED, "TJ"),
        gasOut: amount(EXPORTED, "TJ"),
      }),
      ...grouped(["(k) Electricity exported", "(k) 输出电力"], {
        powerOut: amount(EXPORTED, "MWh"),
        powerOutFactor: factor(LABELS.factor, "tCO2/MWh", 12),
      }),
      attributed: result(
        ["Attributed direct emissions", "归属的直接排放"],
        TONNES_CO2E,
        attributed(),
      ),
    },
  };
}

export function processSheet(say: Say, sizes: Record<"processes" | "flows", number>): FormSheet {
  return {
    name: "D_Processes",
    title: ["D. Production levels and attributed emissions", "D. 产量与归属排放"],
    blocks: [
      { heading: ["Production", "产量"] },
      {
        note: [
          "A row for each process and route, in tonnes of saleable goods and usable precursors. For cement and fertilisers give the average content, which turns tonnes into functional units.",
          "每个工序的每条路线一行，按可销售商品和可用前体的吨数填写。水泥和化肥须填平均含量，用于把吨数换算为功能单位。",
        ],
      },
      productionTable(say, sizes.processes),
      { heading: ["Goods consumed in other production processes", "用于其他工序的商品"] },
      flowTable(say, sizes.flows),
      { heading: ["Attributed emissions", "归属排放"] },
      {
        note: [
          "One row for each process. Leave heat, waste gas and exported electricity blank where there is none. (j) Electricity consumption is on the Electricity sheet.",
          "每个工序一行。没有热力、废气或输出电力时留空。(j) 用电量填在 Electricity 表中。",
        ],
      },
      attributionTable(sizes.processes),
    ],
  };
}
