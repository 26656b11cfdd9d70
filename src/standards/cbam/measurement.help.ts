import { type HelpOf, t } from "../../core";
import type * as topic from "./measurement";

export const help: HelpOf<typeof topic> = {
  "CBAM.CEMS_HOUR": {
    summary: t(
      "Mean of one period's readings, in their unit; #N/A if fewer than 80% are present.",
      "一个时段内读数的平均值，单位与读数相同；数据不足 80% 时返回 #N/A。",
      "1 期間の測定値の平均（同じ単位）。データが 80% 未満なら #N/A。",
    ),
    args: {
      readings: t(
        "The readings, which may drift below 0; blanks are lost points.",
        "读数，可因漂移为负；空白视为缺失。",
        "測定値。ドリフトによる負の値も可。空白は欠測です。",
      ),
      max_points: t(
        "The most points the period can have.",
        "该时段最多可有的数据点数。",
        "その期間に取りうる最大のデータ点数。",
      ),
    },
    notes: [
      t(
        '48 readings of 60 are enough; 47 are not. IFNA(…, "") turns an invalid hour into a gap for CBAM.CEMS.',
        '60 个数据点中有 48 个即有效，47 个则无效。用 IFNA(…, "") 可把无效小时作为缺失交给 CBAM.CEMS。',
        '60 点中 48 点なら有効、47 点なら無効です。IFNA(…, "") で無効な時間を CBAM.CEMS の欠測にできます。',
      ),
    ],
    keywords: ["hourly average", "小时均值", "1 時間値"],
    example: { args: [[[200], [204], [""], [202], [198]], 5], result: 201 },
  },

  "CBAM.CEMS_INDIRECT": {
    summary: t(
      "Volume fraction of a greenhouse gas, as what the other components leave.",
      "由其他组分的余量间接求得温室气体的体积分数。",
      "他の成分の残りとして求める温室効果ガスの体積分率。",
    ),
    args: {
      other_components: t(
        "Volume fractions of all other components.",
        "其他所有组分的体积分数。",
        "他のすべての成分の体積分率。",
      ),
    },
    notes: [
      t(
        "The regulation gives no density for turning this into g/Nm³.",
        "法规未给出换算为 g/Nm³ 所需的密度。",
        "g/Nm³ に換算するための密度は規則に定められていません。",
      ),
    ],
    example: { args: [[[0.012], [0.003], [0.005]]], result: 0.98 },
  },

  "CBAM.N2O_CO2E": {
    summary: t(
      "N2O emissions in t CO2e, rounded as the regulation orders.",
      "把 N2O 排放量换算为 t CO2e，并按法规修约。",
      "N2O 排出量を t CO2e に換算し、規則どおりに丸めます。",
    ),
    args: {
      n2o: t("N2O of each source.", "各排放源的 N2O 排放量。", "各排出源の N2O 排出量。"),
    },
    notes: [
      t(
        "Halves round up (our choice): 2.4995 t gives 2.500, then 663. The Commission's template skips both roundings.",
        "逢五进一（本产品的约定）：2.4995 t 先得 2.500，再得 663。欧委会模板不做这两次修约。",
        "端数は四捨五入します（本製品の取り決め）。2.4995 t は 2.500 を経て 663 になります。欧州委員会のテンプレートはどちらの丸めも行いません。",
      ),
    ],
    keywords: ["nitrous oxide", "nitric acid", "氧化亚氮", "硝酸", "一酸化二窒素"],
    example: { args: [[[68.15], [12.3456]]], result: 21331 },
  },

  "CBAM.FLUE_GAS_FLOW": {
    summary: t(
      "Dry flue gas flow of a nitric acid plant from its air intake, in Nm³/h.",
      "由进气量计算硝酸装置的干烟气流量（Nm³/h）。",
      "供給空気量から求める硝酸プラントの乾き排ガス流量（Nm³/h）。",
    ),
    args: {
      air_flows: t(
        "Primary, secondary and seal air.",
        "一次空气、二次空气和密封空气。",
        "一次空気、二次空気、シール空気。",
      ),
      o2_flue: t(
        "Oxygen in the dry flue gas, by volume.",
        "干烟气含氧量（体积）。",
        "乾き排ガス中の酸素濃度（体積）。",
      ),
    },
    example: { args: [[[80000], [16000], [1000]], 0.03], result: 79050 },
  },
};
