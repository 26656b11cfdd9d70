import { type HelpOf, t } from "../../core";
import type * as topic from "./gas-carbon";

export const help: HelpOf<typeof topic> = {
  "CN.GAS_CARBON": {
    summary: t(
      "Carbon content of a gas from its composition, in tC/万Nm3.",
      "按气体组分计算含碳量（tC/万Nm3）。",
      "ガス組成から求める炭素含有量（tC/万Nm3）。",
    ),
    args: {
      components: t(
        'Components such as "CH4", or their carbon atoms.',
        '组分（如 "CH4"）或其碳原子数。',
        '成分（例："CH4"）またはその炭素原子数。',
      ),
      fractions: t("Shares by volume.", "各组分的体积浓度。", "各成分の体積濃度。"),
      exclude_co2: t(
        'TRUE leaves out the carbon of rows named "CO2", for CN.FLARE_CO2. FALSE is for CN.FUEL_CO2.',
        'TRUE 不计 "CO2" 行的碳，用于 CN.FLARE_CO2；FALSE 用于 CN.FUEL_CO2。',
        'TRUE は "CO2" の行の炭素を除きます（CN.FLARE_CO2 用）。CN.FUEL_CO2 には FALSE。',
      ),
    },
    notes: [
      t(
        "n is a component's carbon atoms. The shares may add up to 102% and are not normalised; components without carbon may be left out.",
        "n 为组分的碳原子数。各组分合计不得超过 102%，且不作归一化；不含碳的组分可省略。",
        "n は成分の炭素原子数です。合計は 102% まで認め、正規化はしません。炭素を含まない成分は省略できます。",
      ),
    ],
    example: {
      args: [
        [["CH4"], ["C2H6"], ["CO2"]],
        [[0.95], [0.03], [0.01]],
      ],
      result: 5.464285714,
    },
  },
};
