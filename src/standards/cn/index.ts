import { type Family, t } from "../../core";
import { electricityCo2 } from "./purchased";

export const cn: Family = {
  id: "CN",
  title: t(
    "China: enterprise greenhouse gas accounting",
    "中国：企业温室气体排放核算",
    "中国：企業の温室効果ガス算定",
  ),
  notes: [],
  functions: [electricityCo2],
  tables: [],
};
