import { type FigureColumn, defineTable, t } from "../../core";
import gwpData from "./data/gwp.csv";
import pfcData from "./data/pfc.csv";

export const REGULATION = "Regulation (EU) 2023/1773";

function byFactor(item: string): FigureColumn["call"] {
  return (row) => ({ name: "CBAM.FACTOR", args: [row.id, item] });
}

export const gwp = defineTable({
  id: "cbam/gwp",
  title: t("Warming potentials", "全球变暖潜势", "地球温暖化係数"),
  standard: REGULATION,
  data: gwpData,
  figures: {
    gwp_t_co2e_per_t: {
      label: t("Warming potential", "全球变暖潜势", "地球温暖化係数"),
      unit: "t CO2e/t",
      call: byFactor("GWP"),
    },
  },
});

export const pfc = defineTable({
  id: "cbam/pfc",
  title: t("PFC factors by cell technology", "各槽型的全氟碳化物因子", "電解炉方式別の PFC 係数"),
  standard: REGULATION,
  data: pfcData,
  figures: {
    sef_kg_cf4_per_t_al_per_aem: {
      label: t("Slope factor", "斜率因子", "スロープ係数"),
      unit: "(kg CF4/t Al)/(min/cell-day)",
      call: byFactor("SEF"),
    },
    slope_t_c2f6_per_t_cf4: {
      label: t("C2F6 fraction, slope method", "C2F6 质量比（斜率法）", "C2F6 重量比（スロープ法）"),
      unit: "t C2F6/t CF4",
      call: byFactor("C2F6_SLOPE"),
    },
  },
});
