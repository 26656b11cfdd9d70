import { t } from "../../core";
import { defineFamily } from "../family";
import { convert } from "./convert";
import { gwp } from "./gwp";
import { tier, uncertaintyInstrument } from "./instruments";
import { monteCarlo } from "./monte-carlo";
import { roundDecimal } from "./rounding";
import { saturationTemp, steamEnthalpy, waterEnthalpy } from "./steam";
import { gases, if97, potentials, tiers, units } from "./tables";
import { uncertaintyProduct, uncertaintyStock, uncertaintySum } from "./uncertainty";

export const ghg = defineFamily({
  id: "GHG",
  place: 7,
  title: t(
    "Warming potentials, units, steam, uncertainty",
    "全球变暖潜势、单位、蒸汽、不确定度",
    "地球温暖化係数・単位・蒸気・不確かさ",
  ),
  notes: [],
  functions: [
    gwp,
    convert,
    steamEnthalpy,
    waterEnthalpy,
    saturationTemp,
    uncertaintyProduct,
    uncertaintySum,
    uncertaintyStock,
    uncertaintyInstrument,
    tier,
    monteCarlo,
    roundDecimal,
  ],
  tables: [potentials, gases, units, tiers, if97],
  help: () => import(/* webpackChunkName: "help" */ "./help"),
  templates: () => import(/* webpackChunkName: "templates" */ "./templates"),
});
