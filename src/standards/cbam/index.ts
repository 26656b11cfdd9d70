import { type Family, t } from "../../core";
import { ckdEf, clinker, clinkerCo2 } from "./clinker";
import { definitive } from "./definitive";
import { factor, refEfficiency } from "./lookups";
import { aem, pfcOvervoltage, pfcSlope } from "./pfc";
import {
  analysisFrequency,
  constants,
  fuels,
  goods,
  gwp,
  materials,
  pfc,
  referenceEfficiencies,
} from "./tables";

export const cbam: Family = {
  id: "CBAM",
  title: t(
    "EU Carbon Border Adjustment Mechanism",
    "欧盟碳边境调节机制",
    "EU 炭素国境調整メカニズム",
  ),
  notes: [
    t(
      "Regulation (EU) 2023/1773 governs October 2023 to 2025. From 2026 Regulation (EU) 2025/2547 applies, with the same fuel, material, PFC, warming-potential and reference-efficiency figures.",
      "条例 (EU) 2023/1773 适用于 2023 年 10 月至 2025 年。2026 年起适用条例 (EU) 2025/2547，其燃料、物料、PFC、全球变暖潜势和参考效率数值不变。",
      "規則 (EU) 2023/1773 は 2023 年 10 月から 2025 年までに適用されます。2026 年からは規則 (EU) 2025/2547 が適用されますが、燃料・材料・PFC・地球温暖化係数・基準効率の値は同じです。",
    ),
    t(
      "Round only what you report: a period's emissions to whole tonnes, specific embedded emissions to at most 5 decimals. Nm³ is at 273.15 K and 101 325 Pa.",
      "只对上报值修约：报告期排放量取整吨，单位隐含排放最多保留 5 位小数。Nm³ 指 273.15 K、101 325 Pa 下的体积。",
      "丸めるのは報告値だけです。期間の排出量は整数トン、体化排出原単位は小数 5 桁までとします。Nm³ は 273.15 K、101 325 Pa での体積です。",
    ),
  ],
  functions: [
    factor,
    refEfficiency,
    clinker,
    clinkerCo2,
    ckdEf,
    aem,
    pfcSlope,
    pfcOvervoltage,
    ...definitive.functions,
  ],
  tables: [
    fuels,
    materials,
    gwp,
    pfc,
    referenceEfficiencies,
    constants,
    analysisFrequency,
    goods,
    ...definitive.tables,
  ],
};
