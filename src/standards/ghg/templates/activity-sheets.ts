/** Blocks A to C: from each instrument's stated error to the tier of a source stream. */
import {
  type Column,
  type FormContext,
  type FormSheet,
  type Label,
  checksOf,
  combine,
  countFor,
  figureFor,
  firstOf,
  ifReady,
  sumFor,
  unlisted,
  warning,
} from "../../../sheets/form";
import { tiers } from "../tables";
import { CHECK, PERCENT, STREAM, overHundredAsText } from "./columns";

type Context = FormContext<"instruments" | "quantities" | "streams">;

/** An instrument whose reading the meter's is multiplied by. */
function companion(label: Label): Column {
  const group: Label = ["Combined with (id)", "配套器具（编号）"];
  return { label, group, input: { from: "instruments.id" }, width: 10 };
}

function companionUncertainty(column: string): string {
  const id = `[@${column}]`;
  return `IF(${id}="","",${figureFor(id, "[instruments.id]", "[instruments.own]")})`;
}

export function instrumentSheet({ sizes, say }: Context): FormSheet {
  const result = { group: ["Expanded uncertainty", "扩展不确定度"], ...PERCENT } as const;
  const isCompanion = ["corrector", "density"]
    .map((column) => countFor("[instruments.id]", `[instruments.${column}]`))
    .join("+");
  const hasCompanion = '([instruments.corrector]&[instruments.density]<>"")';
  const product = combine(
    { required: ["[@own]"], optional: ["[@ofCorrector]", "[@ofDensity]"] },
    "GHG.UNCERTAINTY_PRODUCT([@own..ofDensity])",
  );
  return {
    name: "A Instruments",
    title: ["A. Instruments", "A. 计量器具"],
    blocks: [
      {
        note: [
          "Class 1.0 is 1%. Distribution: rectangular (the default) for a maximum permissible error, expanded for a certificate's 95% figure. Load is the typical reading over full scale, for an error stated on full scale. Give a corrector or a density its own row, and name it in the meter's.",
          "1.0 级即 1%。分布：最大允许误差选 rectangular（默认），证书的 95% 值选 expanded。误差按满量程给出时，负荷率为常用读数与满量程之比。修正仪或密度各占一行，并在流量计所在行选择其编号。",
        ],
      },
      {
        table: "instruments",
        freeze: 1,
        rows: sizes.instruments,
        columns: {
          id: { label: ["Id", "编号"], input: "text", required: true, width: 9 },
          type: { label: ["Type", "类型"], input: "text", width: 18 },
          place: { label: ["Place", "安装位置"], input: "text", width: 15 },
          error: {
            label: ["Stated error", "标称误差"],
            input: "percent",
            max: 0.15,
            required: true,
            width: 10,
          },
          distribution: {
            label: ["Distribution", "分布"],
            input: ["rectangular", "triangular", "expanded", "standard"],
            width: 14,
          },
          load: { label: ["Load", "负荷率"], input: "percent", format: "0%", width: 8 },
          factor: {
            label: ["In-service factor", "使用条件系数"],
            input: "number",
            min: 1,
            max: 10,
            width: 12,
          },
          corrector: companion(["Corrector", "修正仪"]),
          density: companion(["Density", "密度"]),
          evidence: { label: ["Evidence", "证明材料"], input: "text", width: 16 },
          calibrated: { label: ["Last calibration", "最近校准日期"], input: "date", width: 13 },
          own: {
            label: ["Own", "本器具"],
            ...result,
            formula: ifReady(
              "@",
              `IF(SUMPRODUCT(--([instruments.id]&""=[@id]&""))>1,${warning(say(["id twice", "重号"]))},GHG.UNCERTAINTY_INSTRUMENT([@error],[@distribution],[@load],[@factor]))`,
            ),
          },
          ofCorrector: {
            label: ["Corrector", "修正仪"],
            ...result,
            formula: companionUncertainty("corrector"),
          },
          ofDensity: {
            label: ["Density", "密度"],
            ...result,
            formula: companionUncertainty("density"),
          },
          combined: { label: ["Combined", "合成"], ...result, formula: product },
          check: {
            ...CHECK,
            spill: checksOf("instruments", say, [
              [`${hasCompanion}*(${isCompanion})>0`, ["own error only", "仅传自身误差"]],
            ]),
          },
        },
      },
    ],
  };
}

const STRAY_QUANTITY = unlisted("[quantities.stream]", "[streams.name]");
const PAIR = '[quantities.stream]&"|"&[quantities.instrument]';
/** Readings of one instrument share its error, so as independent rows they would understate it. */
const SPLIT_READINGS = `(${countFor(PAIR, PAIR)}>1)*(XLOOKUP([quantities.stream]&"",[streams.name]&"",[streams.correlated]&"","")<>"yes")`;

export function quantitySheet({ sizes, say }: Context): FormSheet {
  return {
    name: "B Quantities",
    title: ["B. Quantities", "B. 计量数据"],
    blocks: [
      {
        note: [
          "One row for each source stream and instrument, with the year's total in the stream's unit. Exports are negative. Name the streams in C first.",
          "每个源流的每台计量器具填一行，按源流的单位填写全年合计，外供量填负数。请先在 C 表填写源流名称。",
        ],
      },
      {
        table: "quantities",
        freeze: 1,
        rows: sizes.quantities,
        columns: {
          stream: STREAM,
          instrument: {
            label: ["Instrument id", "器具编号"],
            input: { from: "instruments.id" },
            required: true,
            width: 14,
          },
          quantity: {
            label: ["Annual quantity", "年度数量"],
            input: "number",
            format: "#,##0.00",
            required: true,
            width: 17,
          },
          uncertainty: {
            label: ["Uncertainty (from A)", "不确定度（取自 A）"],
            ...PERCENT,
            spill: ifReady(
              "quantities",
              figureFor("[quantities.instrument]", "[instruments.id]", "[instruments.combined]"),
            ),
          },
          absolute: {
            label: ["Absolute uncertainty", "绝对不确定度"],
            unit: "±",
            spill: ifReady(
              "quantities",
              "IFERROR(ABS([quantities.quantity])*[quantities.uncertainty],[!incomplete])",
            ),
          },
          check: {
            ...CHECK,
            spill: checksOf("quantities", say, [
              [STRAY_QUANTITY, ["stream is not in C", "C 表无此源流"]],
              [
                unlisted("[quantities.instrument]", "[instruments.id]"),
                ["instrument is not in A", "A 表无此器具"],
              ],
              [SPLIT_READINGS, ["merge rows, or mark correlated in C", "请合并或选为相关"]],
            ]),
            width: 56,
          },
        },
      },
    ],
  };
}

const HAS_STOCK = '[@opening]&[@closing]&[@ofStock]&[@capacity]<>""';

function streamUncertainty(): string {
  const [quantities, uncertainties] = ["quantity", "uncertainty"].map(
    (column) => `FILTER([quantities.${column}],[quantities.stream]&""=[@name]&"")`,
  );
  const isCorrelated = '[@correlated]="yes"';
  const ofSum = `GHG.UNCERTAINTY_SUM(${quantities},${uncertainties},${isCorrelated})`;
  const withStock = (deliveries: string): string =>
    `GHG.UNCERTAINTY_STOCK(${deliveries},[@opening],[@closing],[@ofStock],[@capacity])`;
  return firstOf(
    [
      ["NOT(ISNUMBER([@consumption]))", "[@consumption]"],
      [`NOT(${HAS_STOCK})`, ofSum],
      // Correlated deliveries enter the stock balance as one quantity.
      [isCorrelated, withStock(`SUM(${quantities}),${ofSum}`)],
    ],
    withStock(`${quantities},${uncertainties}`),
  );
}

function consumption(): string {
  const byStream = (numbers: string): string =>
    sumFor("[streams.name]", "[quantities.stream]", numbers);
  const stock = 'ISNUMBER([streams.opening])*ISNUMBER([streams.closing])*([streams.ofStock]<>"")';
  const noStock = '([streams.opening]&[streams.closing]&[streams.ofStock]&[streams.capacity]="")';
  const faults = [
    `(${byStream("--ISNUMBER([quantities.absolute])")}=0)`,
    byStream('--([quantities.check]<>"")+1-ISNUMBER([quantities.absolute])'),
    // A quantity of no listed stream could belong to any of them.
    `SUMPRODUCT([quantities!started]*${STRAY_QUANTITY})`,
    `(${countFor("[streams.name]", "[streams.name]")}>1)`,
    `(${stock}+${noStock}=0)`,
  ];
  const delivered = byStream("IF(ISNUMBER([quantities.quantity]),[quantities.quantity],0)");
  const whole = `${delivered}+[streams.opening]-[streams.closing]`;
  return ifReady("streams", `IF(${faults.join("+")}>0,[!incomplete],${whole})`);
}

export function streamSheet({ sizes, say }: Context): FormSheet {
  const group: Label = ["Stock", "库存"];
  const stock = { group, input: "number", min: 0, format: "#,##0.00", width: 12 } as const;
  const tier = { format: "0", width: 12 };
  const known = 'ISNUMBER([streams.uncertainty])*([streams.type]<>"")';
  const reached = `GHG.TIER(IF(${known},${overHundredAsText("[streams.uncertainty]")},""),IF(${known},[streams.type],""))`;
  return {
    name: "C Source streams",
    title: ["C. Source streams", "C. 源流"],
    blocks: [
      {
        note: [
          "Leave the stock blank if there is none; otherwise give opening, closing and their uncertainty. Give the capacity only if that uncertainty is a share of the full store. Correlated means that the stream's instruments err together. The type chooses the EU ETS tier limits.",
          "无库存时留空；否则须填写期初、期末库存及其不确定度。仅当该不确定度按满库容给出时才填库容。“相关”指该源流各器具的误差同向变动。源流类型决定欧盟碳市场的层级限值。",
        ],
      },
      {
        table: "streams",
        freeze: 1,
        rows: sizes.streams,
        columns: {
          name: { ...STREAM, input: "text" },
          type: {
            label: ["Stream type", "源流类型"],
            input: tiers.rows().map(({ label }) => label.en),
            width: 32,
          },
          unit: { label: ["Unit", "单位"], input: "text", width: 10 },
          opening: { label: ["Opening", "期初"], ...stock },
          closing: { label: ["Closing", "期末"], ...stock },
          ofStock: { label: ["Uncertainty", "不确定度"], group, input: "percent", width: 13 },
          capacity: { label: ["Capacity", "库容"], ...stock },
          correlated: { label: ["Correlated?", "是否相关"], input: ["yes", "no"], width: 13 },
          required: {
            label: ["Tier required", "要求的层级"],
            input: [1, 2, 3, 4],
            ...tier,
            words: false,
          },
          consumption: { label: ["Consumption", "消耗量"], spill: consumption(), width: 15 },
          uncertainty: {
            label: ["Uncertainty", "不确定度"],
            ...PERCENT,
            formula: `IF([@!started],${streamUncertainty()},"")`,
          },
          reached: {
            label: ["Tier reached", "达到的层级"],
            ...tier,
            spill: `IF(${known},${reached},IF([streams.type]&[streams.required]="","",[!incomplete]))`,
          },
          met: {
            label: ["Met?", "是否满足"],
            words: true,
            width: 18,
            spill: firstOf(
              [
                ['[streams.required]=""', '""'],
                ["1-ISNUMBER([streams.reached])", "[!incomplete]"],
                ["[streams.reached]>=[streams.required]*1", '"✓"'],
              ],
              warning(say(["not met", "未满足"])),
            ),
          },
        },
      },
    ],
  };
}
