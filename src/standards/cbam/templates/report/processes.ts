import {
  type Block,
  type Column,
  type Field,
  type FormSheet,
  type Label,
  amount,
  choice,
  countFor,
  factor,
  firstWarning,
  grouped,
  guarded,
  hint,
  ifNumbers,
  ifReady,
  lookUp,
  orMark,
  required,
  share,
  totalFor,
  unknown,
  warning,
  words,
  working,
} from "../../../../sheets/form";
import { intermediateBlocks } from "./allocation";
import { IRRELEVANT, allocatedMass, routeNames } from "./categories";
import {
  type Sizes,
  LABELS,
  PROCESS,
  STATUS,
  TONNES_CO2E,
  co2e,
  figure,
  ifId,
  ofProcess,
  ownTotal,
  verdict,
} from "./columns";
import { electricityBlocks } from "./electricity";

const IMPORTED: Label = ["Imported", "输入"];
const EXPORTED: Label = ["Exported", "输出"];
const PRODUCED: Label = ["(a) Total production levels", "(a) 总产量"];
const MARKET: Label = ["(b) Produced for the market", "(b) 供应市场"];
const NON_CBAM: Label = ["(d) Consumed for non-CBAM goods", "(d) 用于非 CBAM 商品"];

const INTERNAL: Label = ["(c) Consumed in other 'production processes'", "(c) 用于其他工序"];
const DIRECT: Label = ["(g) Directly attributable emissions (DirEm*)", "(g) 直接归属排放"];

function productionTable(rows: number): Block {
  const contained = 'IF([@content]="","",[@amount]*[@content])';
  return {
    table: "production",
    required: true,
    rows,
    columns: guarded(ifReady, {
      process: PROCESS.pick,
      route: choice(LABELS.route, routeNames(), 22),
      amount: { ...required(amount(PRODUCED, "t", 14)), usual: { max: 30_000_000 } },
      content: share(LABELS.content, 12),
      ...working({ market: amount(MARKET, "t", 14), nonCbam: amount(NON_CBAM, "t", 14) }),
      owner: PROCESS.owner,
      ...working({ contained: figure(LABELS.contained, contained) }),
    }),
    faults: [PROCESS.fault],
  };
}

/** Each process over all its routes. What is not said to go elsewhere goes to the market. */
function outputTable({ processes, flows }: Sizes): Block {
  const level = `IF(${countFor("[@id]", "production.owner")},${ownTotal("production", "amount")},[!incomplete])`;
  const isDefault = "SUMPRODUCT(([production.owner]=[@id])*ISNUMBER([production.market]))=0";
  const rest = orMark("MAX(0,[@level]-[@consumed]-[@nonCbam])");
  const market = `IF([@byDefault]="",${ownTotal("production", "market")},${rest})`;
  const control = orMark("ROUND([@level]-[@market]-[@consumed]-[@nonCbam],3)");
  const check = firstWarning([["[@control]<>0", ["Control is not 0", "校核值不为 0"]]], '"✓"');
  return {
    table: "output",
    rows: processes,
    columns: {
      id: words(LABELS.process, "[@results.id]", 12),
      name: words(LABELS.name, "[@results.name]", 22),
      ...guarded(ifId, {
        level: figure(PRODUCED, level),
        market: figure(MARKET, market),
        consumed: figure(INTERNAL, flows ? totalFor("[@id]", "flows.giver", "mass") : "0"),
        nonCbam: figure(NON_CBAM, ownTotal("production", "nonCbam")),
        control: figure(["(e) Control", "(e) 校核"], control, "a − b − c − d"),
        byDefault: words(LABELS.byDefault, `IF(${isDefault},"b = a − c − d","")`, 13),
      }),
      check: { ...verdict(ifNumbers("[@control]", check, '""')), width: 20 },
    },
  };
}

function flowBlocks(rows: number): Block[] {
  const consumer: Label = ["Consuming process", "消耗方工序"];
  const source: Label = ["Takes the goods of process", "前体来自工序"];
  const carried = `IF([@allocated]=0,0,${orMark(`[@allocated]*${lookUp("[@giver]", "chain.id", "sefa")}`)})`;
  const steps = working({
    into: words(["Category of the consumer", "消耗方的类别"], ofProcess("category"), 12),
    from: words(["Category of the goods", "商品的类别"], ofProcess("category", "[@giver]"), 12),
    owner: words(consumer, '[@consumer]&""', 12),
    giver: words(source, '[@source]&""', 12),
    allocated: figure(LABELS.mass, allocatedMass("[@mass]")),
    carried: co2e(LABELS.allocation, carried),
  });
  return [
    { heading: ["Goods consumed in other production processes", "用于其他工序的商品"] },
    {
      table: "flows",
      rows,
      columns: guarded(ifReady, {
        consumer: required(choice(consumer, { from: "processes.id" }, 11)),
        source: required(choice(source, { from: "processes.id" }, 11)),
        mass: required(amount(LABELS.mass, "t")),
        ...grouped(["For free allocation", "用于免费配额"], steps),
        status: STATUS,
        check: { ...verdict(firstWarning([IRRELEVANT], '"✓"')), width: 20 },
      }),
      faults: [
        unknown('[@consumer]&""', "results.id", LABELS.noSuchId),
        unknown('[@source]&""', "results.id", LABELS.noSuchId),
        ["[@consumer]=[@source]", ["Consumes itself", "不能消耗自身产品"]],
      ],
    },
  ];
}

function attributionTable(rows: number): Block {
  const term = (label: Label, id: string, formula: string): Column =>
    co2e(label, `IF([@${id}]=0,0,${formula})`);
  const heat = (id: string): string => `CBAM.HEAT_EMISSIONS([@${id}],[@${id}Factor],1)`;
  const terms = {
    heatInCo2: term(["Heat in", "输入热力"], "heatIn", heat("heatIn")),
    heatOutCo2: term(["Heat out", "输出热力"], "heatOut", heat("heatOut")),
    gasInCo2: term(["Waste gas in", "输入废气"], "gasIn", 'CBAM.WASTE_GAS([@gasIn],"import")'),
    gasOutCo2: term(["Waste gas out", "输出废气"], "gasOut", 'CBAM.WASTE_GAS([@gasOut],"export")'),
    powerOutCo2: term(["Electricity out", "输出电力"], "powerOut", "[@powerOut]*[@powerOutFactor]"),
  };
  const parts = ["directUsed", ...Object.keys(terms)].map((id) => `[@${id}]`);
  const attributed = ifNumbers(parts, `CBAM.ATTRIBUTED(${parts})`);
  const lacks = (id: string): string => `([@${id}]>0)*([@${id}Factor]="")`;
  const direct = `IF([@direct]<>"",[@direct],IF([defaultDirect]="",${warning(["DirEm* missing", "缺少 DirEm*"])},[defaultDirect]))`;
  const gases = { gasIn: amount(IMPORTED, "TJ", 11), gasOut: amount(EXPORTED, "TJ", 11) };
  return {
    table: "attribution",
    requiredIf: "[processes!lines]>1",
    rows,
    columns: guarded(ifReady, {
      process: PROCESS.pick,
      direct: { ...amount(DIRECT, TONNES_CO2E), min: undefined, working: true },
      ...grouped(["(h) Measurable heat", "(h) 可计量热"], {
        heatIn: amount(IMPORTED, "TJ", 11),
        heatInFactor: factor(LABELS.factor, "tCO2/TJ"),
        heatOut: amount(EXPORTED, "TJ", 11),
        heatOutFactor: factor(LABELS.factor, "tCO2/TJ"),
      }),
      ...grouped(["(i) Waste gases", "(i) 废气"], gases),
      ...grouped(["(k) Electricity exported", "(k) 输出电力"], {
        powerOut: amount(EXPORTED, "MWh", 12),
        powerOutFactor: factor(LABELS.factor, "tCO2/MWh"),
      }),
      owner: PROCESS.owner,
      directUsed: { ...co2e(["(g) DirEm* used", "(g) 采用的 DirEm*"], direct), total: true },
      ...working(terms),
      attributed: co2e(["Attributed direct emissions", "归属的直接排放"], attributed),
    }),
    faults: [
      PROCESS.fault,
      [["heatIn", "heatOut", "powerOut"].map(lacks).join("+"), LABELS.noFactor],
    ],
    doubts: [
      [`${countFor("[@owner]", "attribution.owner")}>1`, ["Process listed twice", "工序重复"]],
      ["MAX([@directUsed..powerOutCo2])>50*SUM([production.amount])", LABELS.tooMuch],
      ["AND([@attributed]=0,[@directUsed]>0)", ["Exports cancel all emissions", "输出抵消了排放"]],
    ],
  };
}

function defaultDirect(): Field {
  const total = 'IF(AND([processes!lines]=1,COUNT([attribution.direct])=0),[totalDirect],"")';
  const isShared = "COUNT([defaultDirect])*SUM([fuelForElectricity],[fuelForOthers])";
  return {
    ...co2e(["DirEm* by default: the plant's total", "DirEm* 缺省值：设施的排放总量"], total),
    doubts: [
      [isShared, ["Some fuel has other uses: type DirEm*", "部分燃料另有用途，请填 DirEm*"]],
    ],
  };
}

export function processSheet(sizes: Sizes): FormSheet {
  return {
    name: "D_Processes",
    title: ["D. Production levels and attributed emissions", "D. 产量与归属排放"],
    step: [
      "Give each process's production. Several processes also need their parts of the emissions; cement, fertilisers and sinter their electricity.",
      "填写各工序的产量。有多个工序时还须分配排放；水泥、化肥和烧结矿须填用电量。",
    ],
    blocks: [
      { heading: ["Production", "产量"] },
      hint([
        "A row for each process and route, in tonnes of saleable goods and usable precursors. A blank (b) is all that is not consumed. For cement and fertilisers give the average content, which turns tonnes into functional units.",
        "每个工序的每条路线一行，按可销售商品和可用前体的吨数填写。(b) 留空时取未被消耗的全部产量。水泥和化肥须填平均含量，用于把吨数换算为功能单位。",
      ]),
      productionTable(sizes.processes),
      { heading: ["Each process, over its routes", "各工序（全部路线）"] },
      outputTable(sizes),
      ...(sizes.flows > 0 ? flowBlocks(sizes.flows) : []),
      { heading: ["Attributed emissions", "归属排放"] },
      hint([
        "One row for each process. A plant of one process needs none, unless it trades heat, waste gas or electricity, or part of its emissions belongs to other goods.",
        "每个工序一行。只有一个工序的工厂无需填写，除非有热力、废气或电力的输入输出，或部分排放属于其他商品。",
      ]),
      { fields: { defaultDirect: defaultDirect() } },
      attributionTable(sizes.processes),
      ...electricityBlocks(sizes.processes + 2),
      ...intermediateBlocks(sizes.processes),
    ],
  };
}
