import { t } from "../../core";
import { defineFamily } from "../family";
import { certifiedTonnes } from "./certified";
import { biomassRatio, fuel } from "./fuels";
import { cef, transition, yearsSinceStart } from "./grid";
import { heatDelivered, heatReduction } from "./heat";
import { powerReduction, selfConsumed } from "./power";
import { fuels, gridFactors } from "./tables";

export const jp = defineFamily({
  id: "JP",
  place: 6,
  title: t(
    "Japan: green energy CO2 reduction",
    "日本：绿色能源 CO2 减排量认证",
    "グリーンエネルギーCO2削減相当量認証制度",
  ),
  notes: [
    t(
      "The scheme certifies the CO2 value of green power and heat certificates, which the holder deducts from adjusted emissions in Japan's statutory report. It is not J-Credit. Check the equations against the current methodology and the approved plan before filing.",
      "该制度认证绿色电力和绿色热力证书的 CO2 价值，持有者可在日本法定报告中从调整后排放量中扣除。它不是 J-Credit。申报前请对照现行方法学和已批准的计划核对公式。",
      "グリーン電力・熱証書の CO2 削減価値を認証する制度で、保有者は温対法の報告で調整後排出量から控除できます。J-クレジットとは別の制度です。申請の前に、現行の方法論と認定された計画で算定式を確認してください。",
    ),
  ],
  functions: [
    selfConsumed,
    biomassRatio,
    yearsSinceStart,
    transition,
    cef,
    powerReduction,
    heatDelivered,
    heatReduction,
    fuel,
    certifiedTonnes,
  ],
  tables: [gridFactors, fuels],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
