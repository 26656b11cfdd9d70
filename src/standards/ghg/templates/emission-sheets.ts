/** Blocks D and E: the uncertainty of the emissions, by propagation and by simulation. */
import {
  type FixedRow,
  type FormContext,
  type FormSheet,
  type Label,
  checksOf,
  countFor,
  figureFor,
  ifReady,
  totalOf,
  unlisted,
} from "../../../sheets/form";
import { gases } from "../tables";
import { CHECK, PERCENT, STREAM, overHundredAsText } from "./columns";

const TONNES = { unit: "tCO2e", format: "#,##0.0" } as const;

/** A column with empty text in the rows that are not started, which our functions skip. */
function ofStartedRows(values: string): string {
  return `IF([emissions!started],${values},"")`;
}

export function emissionSheet({ sizes, say }: FormContext<"emissions">): FormSheet {
  const combined = "SQRT([emissions.activity]^2+[emissions.factor]^2)";
  const ofTotal = `GHG.UNCERTAINTY_SUM([emissions.tonnes],${ofStartedRows(overHundredAsText(combined))})`;
  const product = `GHG.UNCERTAINTY_PRODUCT(${overHundredAsText("[@activity..factor]")})`;
  const share = "[emissions.absolute]^2/[emissions.absolute:total]^2";
  return {
    name: "D Emissions",
    title: ["D. Emissions", "D. 排放量"],
    blocks: [
      {
        note: [
          "One row for each source stream and gas. The factor's uncertainty covers all that turns the quantity into tCO2e. Rows are taken as independent. The distribution (normal if blank) is used in E only.",
          "每个源流的每种气体填一行。因子的不确定度应涵盖由数量算至 tCO2e 的全部参数。各行按相互独立处理。分布（留空为 normal）仅用于 E 表。",
        ],
      },
      {
        table: "emissions",
        freeze: 1,
        rows: sizes.emissions,
        columns: {
          stream: STREAM,
          gas: { label: ["Gas", "气体"], input: gases.rows().map(({ id }) => id), width: 14 },
          tonnes: {
            label: ["Emissions", "排放量"],
            ...TONNES,
            input: "number",
            required: true,
            total: totalOf("emissions", "SUMPRODUCT(1*[emissions.tonnes])"),
          },
          distribution: {
            label: ["Distribution of the factor", "因子的分布"],
            input: ["normal", "lognormal", "uniform", "triangular"],
            width: 14,
          },
          activity: {
            label: ["Activity (from C)", "活动数据（取自 C）"],
            group: ["Uncertainty", "不确定度"],
            ...PERCENT,
            spill: ifReady(
              "emissions",
              figureFor("[emissions.stream]", "[streams.name]", "[streams.uncertainty]"),
            ),
          },
          factor: {
            label: ["Factor", "因子"],
            group: ["Uncertainty", "不确定度"],
            ...PERCENT,
            input: "percent",
            max: 10,
            required: true,
          },
          combined: {
            label: ["Combined", "合成"],
            group: ["Uncertainty", "不确定度"],
            ...PERCENT,
            formula: ifReady("@", `IF(ISNUMBER([@activity]),${product},[!incomplete])`),
            total: totalOf("emissions", ofTotal),
          },
          absolute: {
            label: ["Absolute uncertainty", "绝对不确定度"],
            ...TONNES,
            unit: "± tCO2e",
            spill: ifReady(
              "emissions",
              `IFERROR(ABS([emissions.tonnes])*${combined},[!incomplete])`,
            ),
            total: totalOf("emissions", "ABS([emissions.tonnes:total])*[emissions.combined:total]"),
          },
          share: {
            label: ["Share of variance", "方差贡献率"],
            ...PERCENT,
            format: "0.0%",
            spill: ifReady(
              "emissions",
              `IF([emissions.absolute:total]=0,"",IFERROR(${share},[!incomplete]))`,
            ),
          },
          check: {
            ...CHECK,
            width: 50,
            spill: checksOf("emissions", say, [
              [
                unlisted("[emissions.stream]", "[streams.name]"),
                ["stream is not in C", "C 表无此源流"],
              ],
              [`IFERROR(${combined},0)>0.3`, ["above 30%: prefer E", "超过 30%，宜用 E 表"]],
              [
                `${countFor("[emissions.stream]", "[emissions.stream]")}>1`,
                ["shared activity data: see E", "共用活动数据，见 E 表"],
              ],
            ]),
          },
        },
      },
    ],
  };
}

/** Each row is tCO2e × 1: the factor's error lies on the first, the activity's on the second. */
function simulation(): string {
  const block = (factor: string, activity: string): string =>
    ofStartedRows(`IF({1,0},${factor},${activity})`);
  const [ofFactor, ofActivity] = ["[emissions.factor]", "[emissions.activity]"].map(
    overHundredAsText,
  );
  const blocks = [
    block("[emissions.tonnes]", "1"),
    block(ofFactor, ofActivity),
    block('[emissions.distribution]&""', '"normal"'),
    "[trials],[seed]",
    // The rows of one stream share one draw of its activity.
    block('""', 'XMATCH([emissions.stream]&"",[streams.name]&"")'),
  ];
  const ready = "ISNUMBER([emissions.combined:total])";
  return `IF(${ready},INDEX(GHG.MONTE_CARLO(${blocks.join(",")}),0,2),[emissions.combined:total])`;
}

const [TOTAL, SPREAD, RELATIVE] = ["tonnes", "absolute", "combined"].map(
  (column) => `[emissions.${column}:total]`,
);

/** In the order of GHG.MONTE_CARLO's rows, each with its counterpart from D. */
const STATISTICS: readonly [key: string, label: Label, propagated: string, isShare?: true][] = [
  ["estimate", ["Estimate", "估计值"], TOTAL],
  ["mean", ["Mean", "平均值"], TOTAL],
  ["sd", ["Standard deviation", "标准差"], `${SPREAD}/1.96`],
  ["low", ["2.5th percentile", "第 2.5 百分位数"], `${TOTAL}-${SPREAD}`],
  ["high", ["97.5th percentile", "第 97.5 百分位数"], `${TOTAL}+${SPREAD}`],
  ["lower", ["Lower limit, relative", "相对下限"], `-${RELATIVE}`, true],
  ["upper", ["Upper limit, relative", "相对上限"], RELATIVE, true],
  ["uncertainty", ["Uncertainty", "不确定度"], RELATIVE, true],
];

export function monteCarloSheet(): FormSheet {
  const rows = STATISTICS.map(([key, statistic, propagated, isShare]): FixedRow => {
    const format = isShare ? PERCENT.format : TONNES.format;
    const filledBySpill = { format, spilled: true };
    const formula = `IF(ISNUMBER(${RELATIVE}),${propagated},${RELATIVE})`;
    return {
      key,
      strong: key === "uncertainty",
      cells: {
        statistic,
        unit: isShare ? "%" : TONNES.unit,
        simulated: filledBySpill,
        propagated: { formula, format },
      },
    };
  });
  return {
    name: "E Monte Carlo",
    title: ["E. Monte Carlo", "E. 蒙特卡洛模拟"],
    blocks: [
      {
        note: [
          "Each trial draws every stream's activity and every row's factor, and adds up the emissions. The same seed always gives the same result.",
          "每次试验对各源流的活动数据和各行的因子抽样，再求排放量之和。随机种子相同，结果即相同。",
        ],
      },
      {
        fields: {
          trials: {
            label: ["Trials", "试验次数"],
            input: "whole",
            min: 1000,
            max: 1_000_000,
            initial: 10_000,
            format: "#,##0",
          },
          seed: { label: ["Seed", "随机种子"], input: "whole", min: 0, initial: 1 },
        },
      },
      {
        table: "simulation",
        rows,
        columns: {
          statistic: { label: ["Total emissions", "排放总量"], width: 34 },
          unit: { label: ["Unit", "单位"], width: 14 },
          simulated: { label: ["Monte Carlo", "蒙特卡洛模拟"], spill: simulation(), width: 20 },
          propagated: { label: ["Propagated (D)", "误差传递（D 表）"], width: 20 },
        },
      },
    ],
  };
}
