import { type HelpOf, t } from "../../core";
import type * as topic from "./defaults";

export const help: HelpOf<typeof topic> = {
  "CN.FACTOR": {
    summary: t(
      "A default of the guideline for a fuel (tCO2 per t or 万Nm3), carbonate (tCO2/t), wastewater system (MCF) or constant.",
      "指南的缺省值：燃料（tCO2/t 或 tCO2/万Nm3）、碳酸盐（tCO2/t）、废水处理系统（MCF）或常数。",
      "指針の既定値：燃料（tCO2/t または tCO2/万Nm3）、炭酸塩（tCO2/t）、排水処理方式（MCF）、定数。",
    ),
    args: {
      item: t(
        'Such as "diesel", "CaCO3", "anaerobic reactor" or "heat".',
        '如 "柴油"、"CaCO3"、"厌氧反应器" 或 "热力"。',
        '例："軽油"、"CaCO3"、"嫌気性反応槽"、"購入熱"。',
      ),
      field: t(
        "Every item has value, source and check. Fuels add ncv, carbon_per_gj, carbon, oxidation and unit; wastewater systems low and high.",
        "各项均有 value、source、check；燃料另有 ncv、carbon_per_gj、carbon、oxidation、unit；废水处理系统另有 low、high。",
        "全項目に value、source、check があります。燃料には ncv、carbon_per_gj、carbon、oxidation、unit、排水処理方式には low、high もあります。",
      ),
    },
    notes: [
      t(
        "A fuel's value is ncv × carbon_per_gj × oxidation × 44/12.",
        "燃料的 value 为 ncv × carbon_per_gj × oxidation × 44/12。",
        "燃料の value は ncv × carbon_per_gj × oxidation × 44/12 です。",
      ),
      t(
        "Other Chinese standards differ: bituminous coal is 23.204 GJ/t here and 19.570 in GB/T 32151.34-2024, diesel 43.33 and 42.652. Raw coal, jet fuel and naphtha have no row.",
        "其他国内标准的缺省值不同：烟煤此处为 23.204 GJ/t，GB/T 32151.34-2024 为 19.570；柴油分别为 43.33 和 42.652。指南未列原煤、航空煤油和石脑油。",
        "中国の他の規格とは値が異なります。瀝青炭はここでは 23.204 GJ/t、GB/T 32151.34-2024 では 19.570、軽油は 43.33 と 42.652 です。原炭、ジェット燃料、ナフサの行はありません。",
      ),
    ],
    keywords: [
      "emission factor",
      "calorific value",
      "排放因子",
      "低位发热量",
      "排出係数",
      "発熱量",
    ],
    example: { args: ["天然气"], result: 21.62188809 },
  },

  "CN.GRID_FACTOR": {
    summary: t(
      "Published CO2 factor of grid electricity for China, a regional grid or a province, in tCO2/MWh.",
      "官方发布的全国、区域电网或省级电力 CO2 排放因子（tCO2/MWh）。",
      "中国全国・区域電力網・省別の公表された電力 CO2 排出係数（tCO2/MWh）。",
    ),
    args: {
      region: t(
        'Such as "China", "east" or "Zhejiang".',
        '如 "全国"、"华东" 或 "浙江"。',
        '例："全国"、"華東"、"浙江"。',
      ),
      year: t(
        "The factor's data year, not the reporting year.",
        "因子的数据年份，而非报告年度。",
        "係数のデータ年（報告年ではありません）。",
      ),
      kind: t(
        '"average": all generation. National only: "residual" (without traded non-fossil power), "fossil", "ets" (carbon market notices).',
        '"average"：平均因子。以下仅有全国值："residual"（不含市场化交易的非化石能源电量）、"fossil"（化石能源电力）、"ets"（碳市场通知）。',
        '"average"：全電源平均。全国値のみ："residual"（取引された非化石電力を除く）、"fossil"（化石電源）、"ets"（炭素市場の通知）。',
      ),
    },
    notes: [
      t(
        "It never falls back to another year or from a province to its grid, so a filed workbook does not change when a year is added. No factor for 2024 or later was found.",
        "不会自动改用其他年份或所属电网的因子，因此新增年份不会改变已报送的工作簿。未查到 2024 年及以后的因子。",
        "別の年や、省から電力網への読み替えはしません。年が追加されても提出済みのブックは変わりません。2024 年以降の係数は見つかっていません。",
      ),
      t(
        "The guideline asks for the latest published factor of the company's grid, so reports for 2012 to about 2022 use the 2012 one. 2022 has two national figures: 0.5366 (average) and 0.5703 (ets).",
        "指南要求采用企业所在电网最新发布的因子，因此 2012 年至约 2022 年的报告使用 2012 年值。2022 年全国因子有两个：0.5366（average）和 0.5703（ets）。",
        "指針は所属電力網の最新の公表値を求めるため、2012～2022 年頃の報告には 2012 年値を使います。2022 年の全国値は 0.5366（average）と 0.5703（ets）の 2 つです。",
      ),
      t(
        "These are not the CDM/CCER baseline factors (OM, BM), nor the life-cycle carbon footprint factors.",
        "这不是 CDM/CCER 的基准线排放因子（OM、BM），也不是电力碳足迹因子。",
        "CDM/CCER のベースライン係数（OM、BM）や電力のカーボンフットプリント係数とは別物です。",
      ),
      t(
        "Unconfirmed: the 2010 and 2011 figures, and that Sichuan and Chongqing were in the central grid before southwest. The announcements were seen only in transcription.",
        "未经确认：2010、2011 年的数值，以及四川、重庆划入西南电网前属华中电网。各公告仅见转录本。",
        "未確認：2010・2011 年の値と、四川・重慶が西南の前は華中電力網だったこと。公告は転記でのみ確認しています。",
      ),
    ],
    keywords: ["scope 2", "电网排放因子", "系統電力"],
    example: { args: ["华东", 2012], result: 0.7035 },
  },
};
