import {
  type KeyKind,
  type Row,
  asShown,
  choice,
  define,
  notAvailable,
  number,
  single,
  step,
  t,
  unread,
} from "../../core";
import { anyOf, carbonPerTonne, efPerTonne, pfcFactor, substance } from "./factors";
import {
  REGULATION,
  constants,
  from2026,
  fuel,
  gwp,
  referenceEfficiencies,
  technology,
} from "./tables";

const STEAM_NO_RETURN = constants.figure("steam_no_return");

const gas = gwp.key(t("a greenhouse gas", "温室气体名称", "温室効果ガス名"));

interface Item {
  names: KeyKind<Row>;
  figure: (row: Row) => number;
}

function pfcItem(column: string): Item {
  return { names: technology, figure: (row) => pfcFactor(row, column, "name") };
}

const ITEMS = {
  EF: { names: fuel, figure: (row) => row.figure("ef_t_co2_per_tj") },
  NCV: { names: fuel, figure: (row) => row.figure("ncv_gj_per_t") },
  EF_T: { names: substance, figure: efPerTonne },
  CC: { names: substance, figure: carbonPerTonne },
  GWP: { names: gas, figure: (row) => row.figure("gwp_t_co2e_per_t") },
  SEF: pfcItem("sef_kg_cf4_per_t_al_per_aem"),
  C2F6_SLOPE: pfcItem("slope_t_c2f6_per_t_cf4"),
  OVC: pfcItem("ovc_kg_cf4_per_t_al_per_mv"),
  C2F6_OVERVOLTAGE: pfcItem("overvoltage_t_c2f6_per_t_cf4"),
} satisfies Record<string, Item>;

export const factor = define({
  name: "CBAM.FACTOR",
  source: {
    standard: REGULATION,
    clause: "Annex VIII; Annex III Tables 2 and 3, B.9",
    check: "read",
    successor: from2026("Annex II G; B.7, B.9"),
  },
  equation: ["factor = table(name, item)"],
  args: {
    name: unread(
      anyOf(t("a name in the tables", "表中的名称", "表にある名称"), [substance, gas, technology]),
    ),
    item: single(
      choice({
        EF: [],
        NCV: [],
        EF_T: [],
        CC: [],
        GWP: [],
        SEF: [],
        C2F6_SLOPE: [],
        OVC: [],
        C2F6_OVERVOLTAGE: [],
      }),
    ),
  },
  compute({ name, item }) {
    const { names, figure } = ITEMS[item];
    return step("factor", figure(name.readAs(names)));
  },
});

const HEAT_COLUMNS = {
  "hot water": "hot_water",
  steam: "steam",
  "steam no return": "steam",
  exhaust: "exhaust",
};

function efficiencyColumn(
  product: "electricity" | keyof typeof HEAT_COLUMNS,
  year: number,
): string {
  if (product !== "electricity") {
    return `${HEAT_COLUMNS[product]}_${year < 2016 ? "before" : "from"}_2016_pct`;
  }
  return `electricity_${year < 2012 ? "before_2012" : year < 2016 ? "2012_2015" : "from_2016"}_pct`;
}

export const refEfficiency = define({
  name: "CBAM.REF_EFFICIENCY",
  source: {
    standard: REGULATION,
    clause: "Annex IX",
    check: "read",
    successor: from2026("Annex III C"),
  },
  equation: ["efficiency = table(fuel, product, year)"],
  args: {
    fuel: single(
      referenceEfficiencies.key(t("a fuel of Annex IX", "附件 IX 中的燃料", "附属書 IX の燃料")),
    ),
    product: single(
      choice({ electricity: [], "hot water": [], steam: [], "steam no return": [], exhaust: [] }),
    ),
    year: single(number({ whole: true, min: 1900, max: 2100 })),
  },
  compute({ fuel, product, year }) {
    const column = efficiencyColumn(product, year);
    if (fuel.number(column) === undefined) {
      const { en, zh, ja } = fuel.label;
      throw notAvailable(
        t(
          `Annex IX has no efficiency for "${product}" from ${en} in a plant built in ${year}.`,
          `附件 IX 没有 ${year} 年建成、以${zh}生产 "${product}" 的参考效率。`,
          `附属書 IX には、${year} 年建設の設備で${ja}から "${product}" を得る場合の基準効率がありません。`,
        ),
      );
    }
    const points =
      fuel.figure(column) + (product === "steam no return" ? STEAM_NO_RETURN.value : 0);
    return step("efficiency", asShown(points / 100));
  },
});
