import { t } from "../../core";
import { defineFamily } from "../family";
import { consumed, produced } from "./activity";
import { attributed, hydrogenShare, wasteGas } from "./attribution";
import { carbonContent, efFromCarbon, massBalance } from "./carbon";
import { cems, cemsSubstitute } from "./cems";
import { chp } from "./chp";
import { ckdEf, clinker, clinkerCo2 } from "./clinker";
import { definitive } from "./definitive";
import { electricityEf, fuelMix } from "./fuel-mix";
import { heatEmissions, heatNet, heatProxy } from "./heat";
import { factor, refEfficiency } from "./lookups";
import { cemsHour, cemsIndirect, flueGasFlow, n2oCo2e } from "./measurement";
import { aem, pfcOvervoltage, pfcSlope } from "./pfc";
import { see, seeChain } from "./see";
import { carbonateEf, combustion, flare, processEmissions, scrubbing } from "./streams";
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
import { uncertaintyCheck } from "./uncertainty";

export const cbam = defineFamily({
  id: "CBAM",
  place: 1,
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
    consumed,
    produced,
    combustion,
    processEmissions,
    carbonateEf,
    scrubbing,
    flare,
    efFromCarbon,
    carbonContent,
    massBalance,
    clinker,
    clinkerCo2,
    ckdEf,
    cems,
    cemsSubstitute,
    cemsHour,
    cemsIndirect,
    n2oCo2e,
    flueGasFlow,
    aem,
    pfcSlope,
    pfcOvervoltage,
    heatNet,
    heatProxy,
    heatEmissions,
    fuelMix,
    electricityEf,
    chp,
    wasteGas,
    attributed,
    hydrogenShare,
    see,
    seeChain,
    uncertaintyCheck,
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
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
