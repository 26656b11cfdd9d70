import { type HelpOf, t } from "../../core";
import type * as topic from "./fuels";
import { J_CREDIT_TABLES, POWER_READ } from "./notes";

export const help: HelpOf<typeof topic> = {
  "JP.BIOMASS_RATIO": {
    summary: t(
      "Biomass share of the fuel burnt, by heat, as a fraction.",
      "按热量计的燃料中生物质比例。",
      "投入燃料に占めるバイオマス比率（熱量ベース）。",
    ),
    args: {
      quantity: t(
        "Each fuel's quantity, in any unit.",
        "各燃料的用量，单位不限。",
        "各燃料の使用量（単位は任意）。",
      ),
      heating_value: t(
        "Heat per unit, on one basis and in one energy unit for all rows. Type 1 if quantity is already heat.",
        "单位发热量，各行的基准和能量单位须一致。quantity 已是热量时填 1。",
        "単位発熱量。基準と熱量の単位は全行でそろえます。quantity が熱量なら 1 を入力します。",
      ),
      biomass_share: t(
        "1 for biomass, 0 for fossil fuel, between for mixed waste.",
        "生物质填 1，化石燃料填 0，混合废弃物取两者之间。",
        "バイオマスは 1、化石燃料は 0、混合廃棄物はその間の値。",
      ),
    },
    notes: [
      POWER_READ,
      t(
        "Wet fuel needs its heating value as fired. The certificates require fossil fuel to be under 50% by heat; this function does not check that.",
        "含水燃料须用入炉状态的发热量。绿色证书要求化石燃料按热量计低于 50%，本函数不作此项检查。",
        "水分を含む燃料は使用時の発熱量を使います。証書の要件では化石燃料は熱量比 50% 未満ですが、この関数では判定しません。",
      ),
    ],
    keywords: ["co-firing", "掺烧", "混焼"],
    example: {
      args: [
        [[12000], [150]],
        [[10.5], [38.9]],
        [[1], [0]],
      ],
      result: 0.95574012970759,
    },
  },

  "JP.FUEL": {
    summary: t(
      "A fuel's CO2 factor (kgCO2/MJ), heating value or lower-to-higher ratio, from old editions of J-Credit's table.",
      "从 J-Credit 旧版系数表中查燃料的 CO2 排放因子（kgCO2/MJ）、发热量或低高位换算系数。",
      "J-クレジットの旧版の表にある燃料の排出係数（kgCO2/MJ）、単位発熱量、換算係数。",
    ),
    args: {
      fuel: t(
        'A fuel, such as "kerosene" or "A重油".',
        '燃料，如 "kerosene" 或 "A重油"。',
        '燃料（例："灯油"、"A重油"）。',
      ),
      edition: t(
        '"FY2013", or "earlier" for the table it replaced.',
        '"FY2013"，或 "earlier"（此前的版本）。',
        '"FY2013"、またはその改定前の表を指す "earlier"。',
      ),
      property: t(
        "co2: kgCO2/MJ on the higher heating value. hhv: GJ per unit. lhv_ratio: lower over higher heating value. unit: the fuel's unit.",
        "co2：按高位发热量的 kgCO2/MJ；hhv：每单位的 GJ；lhv_ratio：低位与高位发热量之比；unit：燃料的计量单位。",
        "co2：排出係数（kgCO2/MJ、高位発熱量基準）、hhv：単位発熱量（GJ）、lhv_ratio：換算係数（低位／高位）、unit：単位。",
      ),
    },
    notes: [
      J_CREDIT_TABLES,
      t(
        "Both editions are old: J-Credit revises the values yearly and asks for those of the year of the reduction. The year 2013 is inferred from the next revision paper.",
        "两个版本均已过时：J-Credit 每年修订数值，并要求采用减排发生年度的值。2013 这一年份是根据其后的修订文件推断的。",
        "どちらの版も古いものです。J-クレジットは毎年値を改定し、削減を行った年度の値を求めています。2013 という年度は次の改定資料からの推定です。",
      ),
    ],
    example: { args: ["A重油", "FY2013"], result: 0.0708 },
  },
};
