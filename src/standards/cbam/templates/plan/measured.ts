import { pfc } from "../../tables";
import {
  type Part,
  TONNES,
  YES_NO,
  needed,
  optional,
  verdictColumns,
  verdictFindings,
} from "./shared";

export const measured: Part = {
  table: "measured",
  name: "Measured sources",
  zh: "实测排放源",
  items: "9, 11",
  clauses: "B.6, B.9.3",
  notes: [
    [
      "For continuous measurement. N2O is measured after abatement, on a dry basis; for nitric acid the flow follows equation 29 where feasible. The standards are ISO 20181, 14164, 14385-1, 14385-2 and 16911-2. Whether a source is minor is your call.",
      "适用于连续测量。N2O 在减排装置之后按干基测量；硝酸生产在可行时按公式 29 确定流量。适用标准为 ISO 20181、14164、14385-1、14385-2 和 16911-2。是否属于次要排放源由您判断。",
    ],
  ],
  columns: {
    name: needed("Source", "排放源", 14),
    gas: needed("Gas", "气体", 6, ["CO2", "N2O"]),
    point: needed("Measuring point", "测点", 15),
    flow: needed("Flow method", "流量确定方法", 14),
    points: { ...needed("Points per hour", "每小时数据点数", 8, "whole"), min: 1 },
    gaps: needed("Gap method and its validation", "缺失数据的处理及验证", 16),
    biomass: optional("Biomass method", "生物质测定方法", 11, ["ISO 13833", "ISO 18466", "other"]),
    standards: needed("Standards", "标准", 12),
    laboratory: needed("Laboratory status", "实验室资质", 12),
    corroboration: optional("Corroborating calculation", "用于佐证的计算", 15),
    co2: {
      ...needed("Estimated fossil emissions", "化石排放量估计值", 11, "number"),
      format: TONNES.format,
      unit: "t CO2e/year",
    },
    minor: optional("Minor source", "次要排放源", 8, YES_NO),
    uncertainty: needed("Uncertainty", "不确定度", 12, "percent"),
    ...verdictColumns(
      'AND([@co2]<>"",[@uncertainty]<>"")',
      '[@uncertainty],IF([@minor]="yes","CEMS minor","CEMS"),[@co2]',
    ),
  },
  findings: [
    ...verdictFindings("measured"),
    ['([measured.gas]="CO2")*([measured.corroboration]="")', ["not corroborated", "缺少佐证计算"]],
  ],
};

const RENEWAL_YEARS = 3;

export function potlines(): Part {
  const own = '([potlines.basis]="own")';
  const { verdict, required } = verdictColumns(
    'AND([@basis]="own",[@uncertainty]<>"")',
    '[@uncertainty],"PFC factor"',
  );
  const oldest = `DATE(YEAR([end])-${RENEWAL_YEARS},MONTH([end]),DAY([end]))`;
  return {
    table: "potlines",
    name: "PFC",
    zh: "全氟碳化物",
    items: "12",
    clauses: "B.7",
    notes: [
      [
        "For primary aluminium. Own factors are measured at least every three years, and after a relevant change. The check counts to the end of the reporting period.",
        "适用于原铝生产。自测因子至少每三年测定一次，发生相关变更后也须重新测定。检查按报告期末计算。",
      ],
    ],
    columns: {
      name: needed("Potline", "电解系列", 14),
      technology: needed(
        "Technology",
        "槽型",
        16,
        pfc.rows().map(({ label }) => label.en),
      ),
      method: needed("Method", "方法", 12, ["slope", "overvoltage"]),
      basis: needed("Own or default factors", "自测或缺省因子", 10, ["own", "default"]),
      values: needed("Factors", "因子数值", 22),
      date: optional("Date measured", "测定日期", 12, "date"),
      collection: needed("Collection efficiency", "集气效率", 11, "percent"),
      other: needed("Estimate for other than anode effects", "非阳极效应排放的估算", 22),
      uncertainty: optional("Uncertainty of own factors", "自测因子的不确定度", 12, "percent"),
      verdict,
      required,
    },
    findings: [
      [
        `${own}*(ISNUMBER([potlines.date])*([potlines.uncertainty]<>"")=0)`,
        ["date or uncertainty", "缺少日期或不确定度"],
      ],
      ...verdictFindings("potlines", own),
      [`${own}*([end]="")`, ["period missing", "缺少报告期"]],
      [`IF(${own},[potlines.date]<${oldest},FALSE)`, ["measure again", "须重新测定"]],
    ],
  };
}
