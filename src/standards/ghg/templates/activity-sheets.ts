/** Blocks A to C: from each instrument's stated error to the tier of a source stream. */
import {
  type Column,
  type Finding,
  type FormSheet,
  type Label,
  after,
  amount,
  choice,
  countFor,
  date,
  firstOf,
  grouped,
  ifNumbers,
  ifReady,
  lookUp,
  repeated,
  required,
  share,
  sumFor,
  tableSheet,
  text,
  unknown,
  warning,
  words,
} from "../../../sheets/form";
import { tiers } from "../tables";
import { ABSOLUTE, KEPT, NOT_IN_C, STREAM, UNCERTAINTY, percent } from "./columns";

const AN_INSTRUMENT = { from: "instruments.id" };
const CORRECTOR: Label = ["Corrector", "修正仪"];
const DENSITY: Label = ["Density", "密度"];
const QUANTITY = { format: "#,##0.00", width: 12 };
const LIST = { freeze: 1, required: true };

function step(label: Label, formula: string, format = QUANTITY.format): Column {
  return { label, formula, format, working: true };
}

function ofCompanion(label: Label, id: string): Column {
  const formula = ifReady(`IF(${id}="","",${lookUp(id, "instruments.id", "own")})`);
  return { ...percent(label, formula, 11), working: true };
}

export function instrumentSheet(rows: number): FormSheet {
  const own = "GHG.UNCERTAINTY_INSTRUMENT([@error],[@distribution],[@load],[@factor])";
  const isWhole = "COUNT([@own..ofDensity])>COUNTA([@corrector..density])";
  const product = `IF(${isWhole},GHG.UNCERTAINTY_PRODUCT([@own..ofDensity]),[!incomplete])`;
  const isUnknown = (id: string): string => `(${id}<>"")*(${countFor(id, "instruments.id")}=0)`;
  const isChained =
    "COUNTA([@corrector..density])*SUMPRODUCT(--([instruments.corrector..density]=[@id]))";
  const factor = amount(["In-service factor", "使用条件系数"], undefined, 11);
  const distributions = ["rectangular", "triangular", "expanded", "standard"];
  return tableSheet({
    name: "A Instruments",
    title: ["A. Instruments", "A. 计量器具"],
    step: ["List the instruments and their stated errors.", "列出计量器具及其标称误差。"],
    advice: [
      "Class 1.0 is 1%. Distribution: rectangular (the default) for a maximum permissible error, expanded for a certificate's 95% figure. Load is the typical reading over full scale, for an error stated on full scale. Give a corrector or a density its own row, and name it in the meter's.",
      "1.0 级即 1%。分布：最大允许误差选 rectangular（默认），证书的 95% 值选 expanded。误差按满量程给出时，负荷率为常用读数与满量程之比。修正仪或密度各占一行，并在流量计所在行选择其编号。",
    ],
    table: "instruments",
    ...LIST,
    rows,
    columns: {
      id: required(text(["Id", "编号"], 8)),
      type: text(["Type", "类型"], 16),
      place: text(["Place", "安装位置"], 14),
      error: { ...required(share(["Stated error", "标称误差"], 9)), max: 0.15, ...KEPT },
      distribution: choice(["Distribution", "分布"], distributions, 13),
      load: { ...share(["Load", "负荷率"], 7), format: "0%", ...KEPT },
      factor: { ...factor, min: 1, max: 10, ...KEPT },
      ...grouped(["Combined with (id)", "配套器具（编号）"], {
        corrector: choice(CORRECTOR, AN_INSTRUMENT, 11),
        density: choice(DENSITY, AN_INSTRUMENT, 9),
      }),
      evidence: text(["Evidence", "证明材料"], 14),
      calibrated: date(["Last calibration", "最近校准日期"]),
      ...grouped(["Expanded uncertainty", "扩展不确定度"], {
        own: percent(["Own", "本器具"], ifReady(own), 10),
        ofCorrector: ofCompanion(CORRECTOR, "[@corrector]"),
        ofDensity: ofCompanion(DENSITY, "[@density]"),
        combined: percent(["Combined", "合成"], ifReady(product), 11),
      }),
    },
    faults: [
      repeated("instruments.id", ["id twice", "重号"]),
      [`${isUnknown("[@corrector]")}+${isUnknown("[@density]")}`, ["unknown id", "无此编号"]],
    ],
    doubts: [
      [isChained, ["passes on its own error only", "仅传自身误差"]],
      ["[@own]=0", ["no error?", "误差为 0？"]],
    ],
  });
}

export function quantitySheet(rows: number): FormSheet {
  const twins =
    "SUMPRODUCT(([quantities.stream]=[@stream])*([quantities.instrument]=[@instrument]))";
  const isCorrelated = `${lookUp("[@stream]", "streams.name", "correlated")}="yes"`;
  const independent = `IF([@stream]="","",IF(${isCorrelated},1,${twins}))`;
  const ofInstrument = ifReady(lookUp("[@instrument]", "instruments.id", "combined"));
  const absolute = ifReady(ifNumbers("[@uncertainty]", "ABS([@quantity])*[@uncertainty]"));
  const quantity = amount(["Annual quantity", "年度数量"], undefined, 17);
  return tableSheet({
    name: "B Quantities",
    title: ["B. Quantities", "B. 计量数据"],
    step: ["Give what was metered of each stream of C.", "填写 C 表各源流的计量数据。"],
    advice: [
      "One row for each source stream and instrument, with the year's total in the stream's unit. Exports are negative. Readings of one instrument share its error: merge them, or mark the stream as correlated in C.",
      "每个源流的每台计量器具填一行，按源流的单位填写全年合计，外供量填负数。同一器具的读数误差相同，请合并为一行，或在 C 表将该源流选为相关。",
    ],
    table: "quantities",
    ...LIST,
    rows,
    columns: {
      stream: STREAM,
      instrument: required(choice(["Instrument id", "器具编号"], AN_INSTRUMENT, 14)),
      quantity: { ...required(quantity), min: undefined, format: QUANTITY.format },
      twins: step(["Independent rows of its instrument", "该器具的独立行数"], independent, "0"),
      uncertainty: percent(["Uncertainty (from A)", "不确定度（取自 A）"], ofInstrument),
      absolute: { label: ABSOLUTE, unit: "±", formula: absolute },
    },
    faults: [
      NOT_IN_C,
      unknown("[@instrument]", "instruments.id", ["not in A", "A 表无此器具"]),
      ["[@twins]>1", ["merge rows", "请合并"]],
    ],
  });
}

const STOCK_IN_POINTS: Finding = ["[@ofStock]>0.3", ["stock over 30%?", "库存超过 30%？"]];

function streamResults(): Record<string, Column> {
  const own = (column: string): string =>
    `FILTER([quantities.${column}],[quantities.stream]=[@name])`;
  const delivered = "SUMPRODUCT(--([quantities.stream]=[@name]),[quantities.quantity])";
  const ofSum = `GHG.UNCERTAINTY_SUM(${own("quantity")},${own("uncertainty")},[@correlated]="yes")`;
  const withStock =
    "GHG.UNCERTAINTY_STOCK([@delivered],[@ofDelivered],[@opening],[@closing],[@ofStock],[@capacity])";
  // Above 100% no tier is met either.
  const tier = ifNumbers("[@uncertainty]", "GHG.TIER(MIN([@uncertainty],1),[@type])");
  const reached = `IF([@type]="",IF([@required]="","",${warning(["no type", "缺少类型"])}),${tier})`;
  const met = firstOf(
    [
      ['[@required]=""', '""'],
      ["COUNT([@reached])=0", "[!incomplete]"],
      ["[@reached]<[@required]*1", warning(["tier not met", "未满足层级"])],
      [STOCK_IN_POINTS[0], warning(STOCK_IN_POINTS[1])],
    ],
    '"✓"',
  );
  const errors = ifReady(sumFor("[@name]", "quantities.stream", "absolute"));
  const consumption = after("[@delivered]", "[@delivered]+[@opening]-[@closing]");
  const noStock = `IF([@consumption]=0,${warning(["no quantity", "数量为 0"])},[@ofDelivered])`;
  const uncertainty = `IF(COUNT([@ofDelivered],[@opening])=2,${withStock},${noStock})`;
  return {
    ...grouped(["Metered (from B)", "计量值（取自 B）"], {
      errors: step(["Errors added up", "误差之和"], errors),
      delivered: step(["Quantity", "数量"], after("[@errors]", delivered)),
      ofDelivered: step(UNCERTAINTY, `IF(N([@errors])>0,${ofSum},[@errors])`, "0.00%"),
    }),
    consumption: { label: ["Consumption", "消耗量"], formula: consumption },
    uncertainty: percent(UNCERTAINTY, uncertainty),
    reached: { label: ["Tier reached", "达到的层级"], format: "0", width: 12, formula: reached },
    met: words(["Met?", "是否满足"], met, 15),
    inD: step(["Rows in D", "D 表的行数"], ifReady(countFor("[@name]", "emissions.stream")), "0"),
  };
}

export function streamSheet(rows: number): FormSheet {
  const stock = (label: Label): Column => ({ ...amount(label), ...QUANTITY, width: 10 });
  const lacksStock = "COUNTA([@opening..capacity])*(COUNT([@opening..ofStock])<3)";
  const types = tiers.rows().map(({ label }) => label.en);
  return tableSheet({
    name: "C Source streams",
    title: ["C. Source streams", "C. 源流"],
    step: ["List the streams, their stocks and tiers.", "列出源流及其库存和要求的层级。"],
    advice: [
      "Leave the stock blank if there is none; otherwise give opening, closing and their uncertainty. Give the capacity only if that uncertainty is a share of the full store. Correlated means that the stream's instruments err together. The type chooses the EU ETS tier limits.",
      "无库存时留空；否则须填写期初、期末库存及其不确定度。仅当该不确定度按满库容给出时才填库容。“相关”指该源流各器具的误差同向变动。源流类型决定欧盟碳市场的层级限值。",
    ],
    table: "streams",
    ...LIST,
    rows,
    columns: {
      name: { ...STREAM, input: "text", width: 16 },
      type: choice(["Stream type", "源流类型"], types, 22),
      unit: text(["Unit", "单位"], 9),
      ...grouped(["Stock", "库存"], {
        opening: stock(["Opening", "期初"]),
        closing: stock(["Closing", "期末"]),
        ofStock: { ...share(UNCERTAINTY, 12), ...KEPT },
        capacity: { ...stock(["Capacity", "库容"]), ...KEPT },
      }),
      correlated: choice(["Correlated?", "是否相关"], ["yes", "no"], 13),
      required: { ...choice(["Tier required", "要求的层级"], [1, 2, 3, 4], 10), words: false },
      ...streamResults(),
    },
    faults: [
      repeated("streams.name", ["name twice", "重名"]),
      unknown("[@name]", "quantities.stream", ["not in B", "B 表无此源流"]),
      [lacksStock, ["stock unfinished", "库存未填完"]],
    ],
    doubts: [STOCK_IN_POINTS, ["[emissions!lines]*([@inD]=0)", ["not in D", "D 表无此源流"]]],
  });
}
