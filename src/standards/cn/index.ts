import { t } from "../../core";
import { defineFamily } from "../family";
import { carbonateCo2 } from "./carbonates";
import { fuelCo2 } from "./combustion";
import { crossCheck } from "./cross-check";
import { factor, gridFactor } from "./defaults";
import { flareAccidentCo2, flareCo2 } from "./flares";
import { gasCarbon } from "./gas-carbon";
import { electricityCo2, heatCo2, hotWaterGj, steamGj } from "./purchased";
import { ch4Destroyed, ch4Recovered, co2Recovered } from "./recovery";
import { steamTable } from "./steam";
import {
  carbonates,
  constants,
  fuels,
  gasComponents,
  grid,
  regions,
  saturatedSteam,
  superheatedSteam,
  wastewaterSystems,
} from "./tables";
import { total } from "./total";
import { wastewaterCh4, wastewaterTow } from "./wastewater";

export const cn = defineFamily({
  id: "CN",
  place: 2,
  title: t(
    "China: enterprise greenhouse gas accounting",
    "中国：企业温室气体排放核算",
    "中国：企業の温室効果ガス算定",
  ),
  notes: [
    t(
      "Follows the 2015 trial guideline for industries with no sector guideline of their own. Its text was not seen: equations come from a verification report and other implementations, and their numbers are recalled.",
      "依据 2015 年《工业其他行业企业温室气体排放核算方法与报告指南（试行）》。未见指南原文：公式取自核查报告和其他实现，公式编号凭记忆。",
      "業種別指針のない工業企業向けの 2015 年試行指針に従います。原文は未確認で、式は検証報告書と他の実装に、式番号は記憶によります。",
    ),
    t(
      "Input limits are our guards against wrong units, not the guideline's.",
      "输入范围是本产品为防止单位错误而设，并非指南规定。",
      "入力範囲は単位の誤りを防ぐための本製品の制限で、指針の規定ではありません。",
    ),
    t(
      "万Nm3 is 10,000 m3 at 0 °C and 101.325 kPa. Gas bills are commonly at 20 °C: see GHG.CONVERT.",
      "万Nm3 指 0 °C、101.325 kPa 下的 1 万立方米。燃气账单通常按 20 °C 计量，可用 GHG.CONVERT 换算。",
      "万Nm3 は 0 °C、101.325 kPa での 1 万 m3 です。ガスの請求書は通常 20 °C 基準です（GHG.CONVERT を参照）。",
    ),
  ],
  functions: [
    factor,
    gridFactor,
    fuelCo2,
    gasCarbon,
    carbonateCo2,
    wastewaterTow,
    wastewaterCh4,
    ch4Recovered,
    ch4Destroyed,
    co2Recovered,
    flareCo2,
    flareAccidentCo2,
    electricityCo2,
    heatCo2,
    hotWaterGj,
    steamGj,
    steamTable,
    total,
    crossCheck,
  ],
  tables: [
    fuels,
    carbonates,
    wastewaterSystems,
    constants,
    grid,
    regions,
    gasComponents,
    saturatedSteam,
    superheatedSteam,
  ],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
