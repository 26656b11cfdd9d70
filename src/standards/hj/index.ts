import { t } from "../../core";
import { defineFamily } from "../family";
import { airCorrect, co2FromO2, excessAir, o2Correct } from "./oxygen";
import { accuracy, relativeAccuracy } from "./performance/accuracy";
import { converterEfficiency, converterOzone } from "./performance/converter";
import { pmCorrelation } from "./performance/correlation";
import { drift, influence, interference, linearity, tempEffect } from "./performance/deviations";
import { statFactor } from "./performance/factors";
import { indicationError } from "./performance/indication";
import { check, limit } from "./performance/limits";
import { detectionLimit, parallelism, repeatability, responseTime } from "./performance/precision";
import { velocityCoefficient } from "./performance/velocity";
import { annual, daily, hourly, monthly } from "./series/means";
import { periodStat } from "./series/period-stat";
import { reportValue, screen, screenCorrected } from "./series/screening";
import { totals } from "./series/totals";
import { dryBasis, emissionRate, flow, standardConc, standardFlow } from "./stack";
import * as tables from "./tables";
import { equivalentConc, mgToPpm, noxAsNo2, ppmToMg, roundForReport } from "./units";

export const hj = defineFamily({
  id: "HJ",
  place: 4,
  title: t(
    "HJ 76: continuous monitoring of flue gas",
    "HJ 76：烟气排放连续监测",
    "HJ 76：排ガスの連続監視",
  ),
  notes: [
    t(
      "Follows HJ 76-2017, with HJ 75-2017's limits where they differ. Only an incomplete copy of HJ 76 was seen, and none of HJ 75: check whatever is marked unconfirmed.",
      "依据 HJ 76-2017，限值不同之处另列 HJ 75-2017。仅见到 HJ 76 的不完整文本，未见 HJ 75 原文：标为未经确认的内容请自行核对。",
      "HJ 76-2017 に基づき、限度値が異なる場合は HJ 75-2017 の値も収録しています。HJ 76 は不完全な写しのみ確認し、HJ 75 は未見です。未確認とある内容は原典で確かめてください。",
    ),
  ],
  functions: [
    standardConc,
    dryBasis,
    ppmToMg,
    mgToPpm,
    noxAsNo2,
    excessAir,
    airCorrect,
    o2Correct,
    flow,
    standardFlow,
    emissionRate,
    co2FromO2,
    equivalentConc,
    roundForReport,
    hourly,
    daily,
    monthly,
    annual,
    totals,
    screen,
    screenCorrected,
    periodStat,
    reportValue,
    repeatability,
    linearity,
    drift,
    tempEffect,
    influence,
    interference,
    converterEfficiency,
    converterOzone,
    parallelism,
    detectionLimit,
    responseTime,
    indicationError,
    relativeAccuracy,
    accuracy,
    pmCorrelation,
    velocityCoefficient,
    statFactor,
    limit,
    check,
  ],
  tables: [
    tables.referenceO2,
    tables.molarMasses,
    tables.co2Max,
    tables.decimals,
    tables.flags,
    tables.limits,
    tables.parameters,
    tables.statFactors,
    tables.interferenceGases,
    tables.annexCExample,
    tables.conditions,
  ],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
