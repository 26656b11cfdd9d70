import { t } from "../../../../core";
import { defineTemplate, size } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { certificatesSheet } from "./certificates";
import { forecastSheet } from "./forecast";
import { importsSheet } from "./imports";
import { settingsSheet } from "./settings";
import { PROBE } from "./shared";
import { RESULTS, chartsSheet, summarySheet } from "./summary";

function example(): Inputs {
  const good = (code: string, origin: string, supplier?: string, ...actual: number[]): object => {
    const [see, sefa, paid] = actual;
    return { code, origin, supplier, see, sefa, paid };
  };
  const coil = good("7208 39 00", "Türkiye", "Steel mill A", 1.92, 1.31);
  const screws = good("7318 15 88", "China", "Screw works B", 2.4, 1.38, 1.5);
  const profiles = good("7604 21 00", "India", "Extruder C", 2.1, 1.45);
  const lines = [
    { ...coil, date: "2026-01-20", mass: 1200, verified: "yes" },
    { ...screws, date: "2026-02-11", mass: 85, verified: "yes" },
    { ...profiles, date: "2026-04-08", mass: 140, verified: "no" },
    { ...good("2523 29 00", "Türkiye", "Cement works D"), date: "2026-05-19", mass: 900 },
    { ...coil, date: "2026-07-14", mass: 800, verified: "yes" },
    { ...good("7601 10 00", "Norway", "Smelter E"), date: "2026-08-03", mass: 250 },
    { ...good("7204 49 10", "United Kingdom"), date: "2026-09-22", mass: 400 },
    { ...screws, date: "2026-11-05", mass: 120, verified: "yes" },
  ];
  return {
    importer: "Example importer (made up)",
    assumedPrice: 80,
    purchases: [{ date: "2027-02-15", number: 1000, price: 75.36 }],
    scenario1Name: "Price stays at 80",
    scenario1: Array.from({ length: 9 }, () => ({ price: 80 })),
    scenario2Name: "Price rises, imports fall",
    scenario2: Array.from({ length: 9 }, (_, at) => ({
      price: 80 + 10 * at,
      volume: (20 - at) / 20,
    })),
    imports: lines.map((line, at) => ({ ...line, reference: `IMP-00${at + 1}` })),
  };
}

export const importCost = defineTemplate({
  id: "cbam-import-cost",
  title: t("CBAM import cost estimate", "CBAM 进口成本估算", "CBAM 輸入コストの試算"),
  summary: t(
    "Certificates and cost of a year's imports, actual against default, by quarter, sector and supplier; what to hold by when, and a forecast to 2034.",
    "一个年度进口的证书数量和费用，按季度、行业和供应商对比实际值与默认值；各期限须持有的证书及至 2034 年的预测。",
    "1 年分の輸入に必要な証書と費用を、四半期・部門・供給者別に実績値とデフォルト値で比較します。期限ごとの保有数と 2034 年までの予測も示します。",
  ),
  language: "en",
  probe: PROBE,
  guide: {
    advice: [
      [
        "SEE is the specific embedded emissions and SEFA the specific embedded free allocation, both per tonne of good. Type both from the supplier's report to compare them with the defaults. They enter the result only if marked as verified.",
        "SEE 为单位隐含排放，SEFA 为单位隐含免费配额，均按每吨商品计。填写供应商报告中的这两个数值即可与默认值对比；只有标为已核查时才计入结果。",
      ],
      [
        "The carbon price paid is in EUR per tonne of good, net of rebates and free allowances. It reduces the actual figures only: with default values just a Commission default carbon price may be claimed, and none is built in.",
        "已付碳价按每吨商品的欧元数填写，并扣除退税和免费配额。它只抵扣实际值：使用默认值时只能按欧盟委员会的默认碳价抵扣，本产品未内置该价格。",
      ],
      [
        "Lines out of scope or of exempt origin cost nothing; nor does any good but hydrogen and electricity while the year stays within 50 t. Returned goods count towards the 50 t with no emissions. For electricity type MWh as the mass, its emission factor as SEE and 0 as SEFA.",
        "不在范围内或原产地豁免的行没有费用；全年不超过 50 吨时，除氢和电力外的商品也没有费用。退运货物计入 50 吨，排放按零计。电力请在净重中填 MWh，SEE 填排放因子，SEFA 填 0。",
      ],
      [
        "Leave the holding rate empty, except in two cases. From 2028 you may type the certificates surrendered per tonne last year for the same code and origin, which then replace the default value in the quarterly holding. From 2027 electricity needs its default emission factor there.",
        "持有率一般留空，仅两种情形需要填写。2028 年起，可填写上一年相同编码和原产地每吨清缴的证书数量，用以代替默认值计算季度持有量。2027 年起，电力须在此填写其默认排放因子。",
      ],
      [
        "Shading marks the OTHER table, an assumed price and rules that are not final. Only the first six digits of a Chinese, Japanese or US tariff code mean the same in the EU. The declaration and surrender for 2026 are due on 30 September 2027.",
        "底色标出 OTHER 表、假设价格和尚未确定的规则。中国、日本或美国的税则号列只有前 6 位与欧盟的含义相同。2026 年度的申报和清缴截止日为 2027 年 9 月 30 日。",
      ],
    ],
    edition: [
      "Our own layout. Regulation (EU) 2023/956 as amended by 2025/2083; 2025/2548 (price); 2025/2620 (free allocation); 2025/2621 as corrected by 2026/1740 (default values); 2026/2498 (carbon price paid); all as of late November 2026. The year of import is taken as the reporting period.",
      "版式为本产品自拟。依据条例 (EU) 2023/956（经 2025/2083 修订）、2025/2548（价格）、2025/2620（免费配额）、2025/2621（经 2026/1740 更正，默认值）和 2026/2498（已付碳价），均截至 2026 年 11 月下旬。以进口年度为报告期。",
    ],
    unconfirmed: [
      [
        "The correction of the default values was checked in samples only, and some routes are inferred from it. Where a default value has two routes we take the higher benchmark of those two.",
        "默认值的更正仅经抽样核对，部分路线系据此推断。默认值对应两条路线时，取这两条路线中较高的基准值。",
      ],
      [
        "Our readings: exempt origins do not count towards the 50 t; the reference price is the plain mean of the quarters; a line's figures are not rounded. The deduction of a carbon price follows the variables listed in 2026/2498, whose formulas we have not seen.",
        "本产品的理解：豁免原产地不计入 50 吨；参考价格为各季度的算术平均值；各行数值不作修约。碳价抵扣依据 2026/2498 所列的变量，未见其公式。",
      ],
      [
        "Certificates marks what rests on C(2026) 8367 (adopted, not yet seen in the Official Journal), on the draft Ares(2026)10806938, or on our reading of Art. 22 and 23. Taking a holding rate per tonne, without deducting free allocation again, is our reading too.",
        "Certificates 表标明了哪些数值依据 C(2026) 8367（已通过，尚未见于《欧盟官方公报》）、草案 Ares(2026)10806938 或本产品对第 22、23 条的理解。持有率按每吨计且不再扣减免费配额，也是本产品的理解。",
      ],
    ],
    example: [
      "The importer, the suppliers, their figures, the purchase and the assumed prices are made up. Default values, benchmarks and published prices are real.",
      "进口商、供应商及其数据、购买记录和假设价格均为虚构；默认值、基准值和已公布的价格是真实的。",
    ],
  },
  sizes: {
    imports: size(t("Import lines", "进口明细行数", "輸入明細数"), 40, 50_000),
    suppliers: size(
      t("Suppliers in the summary", "汇总中的供应商数", "集計に示す供給者の数"),
      8,
      100,
    ),
    purchases: size(t("Purchases of certificates", "证书购买记录行数", "証書の購入記録数"), 8, 500),
  },
  results: () => [{ fields: RESULTS }],
  sheets: ({ sizes }) => [
    settingsSheet(),
    importsSheet(sizes.imports, sizes.suppliers),
    summarySheet(sizes.suppliers),
    certificatesSheet(sizes.purchases),
    forecastSheet(),
    chartsSheet,
  ],
  example,
});
