import { type Family, t } from "../../core";
import { definitive } from "./definitive";
import { pfcSlope } from "./pfc";
import { gwp, pfc } from "./tables";

export const cbam: Family = {
  id: "CBAM",
  title: t(
    "EU Carbon Border Adjustment Mechanism",
    "欧盟碳边境调节机制",
    "EU 炭素国境調整メカニズム",
  ),
  notes: [],
  functions: [pfcSlope, ...definitive.functions],
  tables: [gwp, pfc, ...definitive.tables],
};
