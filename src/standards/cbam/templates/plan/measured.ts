import {
  choice,
  date,
  ifReady,
  required,
  share,
  text,
  whole,
  words,
} from "../../../../sheets/form";
import { pfc } from "../../tables";
import { MISSES, type Part, UNCERTAINTY, YES_NO, emissions, verdictColumns } from "./shared";

export const measured: Part = {
  table: "measured",
  title: ["Measured sources", "实测排放源"],
  source: ["9, 11", "B.6, B.9.3"],
  note: [
    "For continuous measurement. N2O is measured after abatement, on a dry basis; for nitric acid the flow follows equation 29 where feasible. The standards are ISO 20181, 14164, 14385-1, 14385-2 and 16911-2. Whether a source is minor is your call.",
    "适用于连续测量。N2O 在减排装置之后按干基测量；硝酸生产在可行时按公式 29 确定流量。适用标准为 ISO 20181、14164、14385-1、14385-2 和 16911-2。是否属于次要排放源由您判断。",
  ],
  columns: {
    name: required(text(["Source", "排放源"], 14)),
    gas: required(choice(["Gas", "气体"], ["CO2", "N2O"], 6)),
    point: required(text(["Measuring point", "测点"], 15)),
    flow: required(text(["Flow method", "流量确定方法"], 14)),
    points: { ...whole(["Points per hour", "每小时数据点数"], 1), required: true, width: 8 },
    gaps: required(text(["Gap method and its validation", "缺失数据的处理及验证"], 16)),
    biomass: choice(["Biomass method", "生物质测定方法"], ["ISO 13833", "ISO 18466", "other"], 11),
    standards: required(text(["Standards", "标准"], 12)),
    laboratory: required(text(["Laboratory status", "实验室资质"], 12)),
    corroboration: text(["Corroborating calculation", "用于佐证的计算"], 15),
    co2: required(emissions(["Estimated fossil emissions", "化石排放量估计值"], "t CO2e/year")),
    minor: choice(["Minor source", "次要排放源"], YES_NO, 8),
    uncertainty: UNCERTAINTY,
    kind: {
      ...words(["Checked as", "检查类别"], ifReady('IF([@minor]="yes","CEMS minor","CEMS")'), 12),
      working: true,
    },
    ...verdictColumns("[@uncertainty],[@kind],[@co2]"),
  },
  doubts: [
    ...MISSES,
    ['([@gas]="CO2")*([@corroboration]="")', ["not corroborated", "缺少佐证计算"]],
  ],
};

const RENEWAL_YEARS = 3;

export function potlines(): Part {
  const own = '([@basis]="own")';
  const limits = verdictColumns('[@uncertainty],"PFC factor"', own);
  const technologies = pfc.rows().map(({ label }) => label.en);
  return {
    table: "potlines",
    title: ["PFC", "全氟碳化物"],
    source: ["12", "B.7"],
    note: [
      "For primary aluminium. Own factors are measured at least every three years, and after a relevant change. The check counts to the end of the reporting period.",
      "适用于原铝生产。自测因子至少每三年测定一次，发生相关变更后也须重新测定。检查按报告期末计算。",
    ],
    columns: {
      name: required(text(["Potline", "电解系列"], 14)),
      technology: required(choice(["Technology", "槽型"], technologies, 16)),
      method: required(choice(["Method", "方法"], ["slope", "overvoltage"], 12)),
      basis: required(choice(["Own or default factors", "自测或缺省因子"], ["own", "default"], 10)),
      values: required(text(["Factors", "因子数值"], 22)),
      date: date(["Date measured", "测定日期"], 12),
      collection: required(share(["Collection efficiency", "集气效率"], 11)),
      other: required(text(["Estimate for other than anode effects", "非阳极效应排放的估算"], 22)),
      uncertainty: share(["Uncertainty of own factors", "自测因子的不确定度"], 12),
      verdict: limits.verdict,
      required: limits.required,
    },
    faults: [
      [`${own}*(COUNT([@date],[@uncertainty])<2)`, ["date or uncertainty", "缺少日期或不确定度"]],
    ],
    doubts: [
      MISSES[0],
      [`${own}*([end]="")`, ["period missing", "缺少报告期"]],
      [`IF(${own},[@date]<EDATE([end],-${12 * RENEWAL_YEARS}))`, ["measure again", "须重新测定"]],
      ["[@collection]<0.5", ["collection under 50%?", "集气效率低于 50%？"]],
    ],
  };
}
