import { type Family, t } from "../../core";
import { tier, uncertaintyInstrument } from "./instruments";
import { monteCarlo } from "./monte-carlo";
import { tiers } from "./tables";
import { uncertaintyProduct, uncertaintyStock, uncertaintySum } from "./uncertainty";

export const ghg: Family = {
  id: "GHG",
  title: t(
    "Warming potentials, units, steam, uncertainty",
    "全球变暖潜势、单位、蒸汽、不确定度",
    "地球温暖化係数・単位・蒸気・不確かさ",
  ),
  notes: [],
  functions: [
    uncertaintyProduct,
    uncertaintySum,
    uncertaintyStock,
    uncertaintyInstrument,
    tier,
    monteCarlo,
  ],
  tables: [tiers],
};
