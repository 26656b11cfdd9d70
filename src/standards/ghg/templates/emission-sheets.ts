/** Blocks D and E: the uncertainty of the emissions, by propagation and by simulation. */
import {
  type Column,
  type FixedRow,
  type FormSheet,
  type Label,
  after,
  choice,
  grouped,
  ifNumbers,
  ifReady,
  lookUp,
  note,
  repeated,
  required,
  share,
  tableSheet,
  warning,
} from "../../../sheets/form";
import { gases } from "../tables";
import {
  EMISSIONS,
  KEPT,
  NOT_IN_C,
  PERCENT,
  SHARE,
  SPREAD_IN_TONNES,
  STREAM,
  TONNES,
  UNCERTAINTY,
  percent,
} from "./columns";

const TOTAL = "[emissions.tonnes:total]";
const SPREAD = "[emissions.absolute:total]";
const RELATIVE = "[emissions.combined:total]";

export function emissionSheet(rows: number): FormSheet {
  const isWhole = "COUNT([emissions.absolute])=[emissions!lines]";
  const distributions = ["normal", "lognormal", "uniform", "triangular"];
  const names = gases.rows().map(({ id }) => id);
  const activity = ifReady(lookUp("[@stream]", "streams.name", "uncertainty"));
  const combined = ifReady(ifNumbers("[@activity]", "SQRT(SUMSQ([@factor..activity]))"));
  const relative = `IF(${TOTAL}=0,${warning(["total is 0", "合计为 0"])},${SPREAD}/ABS(${TOTAL}))`;
  const ofVariance = ifReady(`IF(N(${SPREAD})>0,([@absolute]/${SPREAD})^2,"")`);
  return tableSheet({
    name: "D Emissions",
    title: ["D. Emissions", "D. 排放量"],
    step: ["Give emissions and their factors' uncertainty.", "填写排放量及因子的不确定度。"],
    advice: [
      "One row for each source stream and gas. The factor's uncertainty covers all that turns the quantity into tCO2e. Rows are taken as independent. The distribution (normal if blank) is used in E only.",
      "每个源流的每种气体填一行。因子的不确定度应涵盖由数量算至 tCO2e 的全部参数。各行按相互独立处理。分布（留空为 normal）仅用于 E 表。",
    ],
    table: "emissions",
    freeze: 1,
    rows,
    columns: {
      stream: STREAM,
      gas: choice(["Gas", "气体"], names, 14),
      tonnes: {
        ...EMISSIONS,
        input: "number",
        required: true,
        usual: { max: 1e7 },
        total: true,
      },
      distribution: choice(["Distribution of the factor", "因子的分布"], distributions, 14),
      ...grouped(UNCERTAINTY, {
        factor: { ...required(share(["Factor", "因子"], 13)), max: 10, ...KEPT },
        activity: percent(["Activity (from C)", "活动数据（取自 C）"], activity),
        combined: {
          ...percent(["Combined", "合成"], combined),
          total: after(SPREAD, relative),
        },
      }),
      absolute: {
        ...SPREAD_IN_TONNES,
        formula: after("[@combined]", "ABS([@tonnes])*[@combined]"),
        total: after(TOTAL, `IF(${isWhole},SQRT(SUMSQ([emissions.absolute])),[!incomplete])`),
      },
      share: { ...SHARE, formula: ofVariance },
    },
    faults: [NOT_IN_C],
    doubts: [
      ["[@combined]>0.3", ["over 30%? Then prefer E", "超过 30%，宜用 E 表"]],
      repeated("emissions.stream", ["shared activity: see E", "共用活动数据，见 E 表"]),
    ],
  });
}

/** GHG.MONTE_CARLO's blocks. Each row is tCO2e × 1: the factor errs in one, the activity in the other. */
function draws(): Record<string, Column> {
  const pair = (id: string, group: Label, cells: string[], format = "General"): object => {
    const [factor, activity] = cells.map(
      (cell) => `IF(ISNUMBER([@emissions.combined]),${cell},"")`,
    );
    return grouped(group, {
      [`${id}1`]: { label: ["Factor", "因子"], format, formula: factor },
      [`${id}2`]: { label: ["Activity", "活动数据"], format, formula: activity },
    });
  };
  // Above 100% the function wants text. A whole percentage has no decimal mark to misread.
  const passed = (cell: string): string => `IF(${cell}>1,ROUND(100*${cell},0)&"%",${cell})`;
  const distribution = 'IF([@emissions.distribution]="","normal",[@emissions.distribution])';
  const spreads = ["[@emissions.factor]", "[@emissions.activity]"].map(passed);
  const stream = "XMATCH([@emissions.stream],[streams.name])";
  return {
    ...pair("value", ["Value", "数值"], ["[@emissions.tonnes]", "1"]),
    ...pair("spread", UNCERTAINTY, spreads, PERCENT.format),
    ...pair("shape", ["Distribution", "分布"], [distribution, '"normal"']),
    ...pair("link", ["Shared draw", "共用抽样"], ['""', stream]),
  };
}

/** In the order of GHG.MONTE_CARLO's rows, each with its counterpart from D. */
const STATISTICS: readonly [key: string, label: Label, propagated: string, isShare?: true][] = [
  ["estimate", ["Estimate", "估计值"], TOTAL],
  ["mean", ["Mean", "平均值"], TOTAL],
  ["sd", ["Standard deviation", "标准差"], `${SPREAD}/1.96`],
  ["low", ["2.5th percentile", "第 2.5 百分位数"], `${TOTAL}-${SPREAD}`],
  ["high", ["97.5th percentile", "第 97.5 百分位数"], `${TOTAL}+${SPREAD}`],
  ["lower", ["Lower limit, relative", "相对下限"], `-${RELATIVE}`, true],
  ["upper", ["Upper limit, relative", "相对上限"], RELATIVE, true],
  ["uncertainty", UNCERTAINTY, RELATIVE, true],
];

export function monteCarloSheet(emissions: number): FormSheet {
  const rows = STATISTICS.map(([key, statistic, propagated, isShare]): FixedRow => {
    const { format } = isShare ? PERCENT : TONNES;
    const cells = {
      statistic,
      unit: isShare ? "%" : TONNES.unit,
      simulated: { format, spilled: true },
      propagated: { format, formula: `IF(ISNUMBER([propagated]),${propagated},[propagated])` },
    };
    return { key, strong: key === "uncertainty", cells };
  });
  const block = (id: string): string => `[draws.${id}1..${id}2]`;
  const call = `GHG.MONTE_CARLO(${["value", "spread", "shape"].map(block).join()},[trials],[seed],${block("link")})`;
  const spill = `IF(ISNUMBER([propagated]),INDEX(${call},0,2),"")`;
  const whole = { input: "whole", format: "#,##0", ...KEPT } as const;
  return {
    name: "E Monte Carlo",
    title: ["E. Monte Carlo", "E. 蒙特卡洛模拟"],
    blocks: [
      note([
        "Each trial draws every stream's activity and every row's factor, and adds up the emissions. The same seed always gives the same result.",
        "每次试验对各源流的活动数据和各行的因子抽样，再求排放量之和。随机种子相同，结果即相同。",
      ]),
      {
        fields: {
          trials: { label: ["Trials", "试验次数"], ...whole, min: 1000, max: 1e6, initial: 10_000 },
          seed: { label: ["Seed", "随机种子"], ...whole, min: 0, initial: 1 },
        },
      },
      {
        table: "simulation",
        rows,
        columns: {
          statistic: { label: ["Total emissions", "排放总量"], width: 24 },
          unit: { label: ["Unit", "单位"], width: 14 },
          simulated: { label: ["Monte Carlo", "蒙特卡洛模拟"], spill, listed: true },
          propagated: { label: ["Propagated (D)", "误差传递（D 表）"], width: 16 },
        },
      },
      { heading: ["What is drawn, by row of D", "抽样对象（按 D 表各行）"], working: true },
      { table: "draws", working: true, rows: emissions, columns: draws() },
    ],
  };
}
