import { type HelpOf, t } from "../../core";
import { ITEM_HELP } from "../items.help";
import { YEAR_HELP } from "./arguments.help";
import type * as topic from "./intensity-allowance";
import { SPECIAL_CASES } from "./notes.help";

export const help: HelpOf<typeof topic> = {
  "CETS.INTENSITY_ALLOWANCE": {
    summary: t(
      "The free allowance of a steel enterprise, clinker line or potline for a year, in tCO2e.",
      "钢铁企业、熟料生产线或铝电解工序的年度配额量（tCO2e）。",
      "鉄鋼企業、クリンカ製造ライン、電解ラインの年間の無償割当量（tCO2e）。",
    ),
    args: {
      emissions: t(
        "Verified emissions; they are rounded to whole tonnes.",
        "经核查排放量，先四舍五入取整。",
        "検証済み排出量。整数に四捨五入します。",
      ),
      intensity: t(
        "Emissions per t of clinker, liquid aluminium or iron.",
        "吨熟料、吨铝液或吨铁的碳排放量。",
        "クリンカ、アルミ溶湯または銑鉄 1 t あたりの排出量。",
      ),
      balance: t(
        "The sector's balance value (行业平衡值), as the national platform shows it.",
        "行业平衡值，照填管理平台给出的数值。",
        "業種の均衡値（行业平衡值）。全国プラットフォームの表示どおりに入力します。",
      ),
      year: YEAR_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "The national platform shows the balance value after verification; it has no default. Unconfirmed, from a single source, for 2025: about 0.95 for steel, 0.80 for cement and 1.56 for aluminium.",
        "行业平衡值在核查结束后由管理平台给出，没有缺省值。据单一来源（未经确认），2025 年度约为：钢铁 0.95，水泥 0.80，铝冶炼 1.56。",
        "業種の均衡値は検証後に全国プラットフォームに表示され、既定値はありません。未確認の資料 1 件によると、2025 年は鉄鋼が約 0.95、セメントが約 0.80、アルミが約 1.56 です。",
      ),
      t(
        "For steel, intensity is the emissions of ironmaking and sintering over the output of ironmaking, while emissions is the whole enterprise's. The plans give no rule for a works without ironmaking.",
        "钢铁行业的 intensity 为炼铁与烧结工序排放量之和除以炼铁工序产量，而 emissions 为企业层级排放量。方案未规定没有炼铁工序的企业如何计算。",
        "鉄鋼の intensity は製銑と焼結の排出量の合計を製銑の生産量で割った値で、emissions は企業全体の値です。製銑工程のない製鉄所の規定はありません。",
      ),
      t(
        "Leaving the deviation and the coefficient unrounded is our choice. Only Portland clinker lines get allowances.",
        "偏离度和碳排放强度系数不作修约，是本产品的约定。熟料生产线中只有硅酸盐水泥熟料生产线获得配额。",
        "乖離度と係数を丸めないのは本製品の取り決めです。クリンカで割当を受けるのはポルトランドクリンカのラインだけです。",
      ),
      SPECIAL_CASES,
    ],
    keywords: ["quota", "配额", "排出枠", "偏离度"],
    example: {
      args: [1170000, 0.78, 0.8, 2026],
      result: [
        ["Allowance", 1174387],
        ["Deviation", 0.025],
        ["Coefficient", 0.00375],
      ],
    },
  },
};
