import { type HelpOf, t } from "../../core";
import { ITEM_HELP } from "../items.help";
import type * as topic from "./aluminium";

export const help: HelpOf<typeof topic> = {
  "CETS.ALUMINIUM_CO2E": {
    summary: t(
      "A potline's emissions from anodes and anode effects, in tCO2e, and its intensity.",
      "铝电解工序的阳极消耗排放和阳极效应排放（tCO2e）及吨铝碳排放量。",
      "電解ラインの陽極消費と陽極効果による排出量（tCO2e）と原単位。",
    ),
    args: {
      anodes: t(
        "Gross anode blocks issued. The range is summed.",
        "阳极消耗量（毛耗）；对区域求和。",
        "払い出した陽極の総量。範囲を合計します。",
      ),
      aluminium: t(
        "Liquid metal, less any poured back into cells. The range is summed.",
        "铝液产量，扣除回灌电解槽的部分；对区域求和。",
        "溶湯の生産量（電解槽に戻した分を除く）。範囲を合計します。",
      ),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "The loss rate, sulphur, ash and both PFC factors are fixed; measured ones are not allowed. Net consumption typed as anodes loses 15.18% twice.",
        "阳极损失率、含硫量、灰分和两项全氟化碳排放因子均为固定值，不得采用实测值。若把净耗量填作 anodes，15.18% 的损失会被扣两次。",
        "損失率、硫黄分、灰分、2 つの PFC 係数は固定値で、実測値は使えません。anodes に正味消費量を入れると 15.18% が二重に差し引かれます。",
      ),
    ],
    example: {
      args: [19850.4, 41800.25],
      result: [
        ["Total", 66307.49594586],
        ["Anode", 60254.40174336],
        ["Anode effect", 6053.0942025],
      ],
    },
  },
};
