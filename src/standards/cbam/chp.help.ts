import { type HelpOf, t } from "../../core";
import type * as topic from "./chp";

export const help: HelpOf<typeof topic> = {
  "CBAM.CHP": {
    summary: t(
      "Splits a cogeneration unit's emissions between heat and electricity, as a table with their emission factors.",
      "在热和电之间分摊热电联产机组的排放量，以表格返回，含各自的排放因子。",
      "コージェネの排出量を熱と電力に配分し、それぞれの排出係数とともに表で返します。",
    ),
    args: {
      emissions: t(
        "The unit's emissions, from CBAM.FUEL_MIX.",
        "机组排放量，取自 CBAM.FUEL_MIX。",
        "設備の排出量（CBAM.FUEL_MIX）。",
      ),
      fuel_input: t(
        "Its fuel energy, from CBAM.FUEL_MIX.",
        "燃料投入热量，取自 CBAM.FUEL_MIX。",
        "燃料の投入熱量（CBAM.FUEL_MIX）。",
      ),
      ref_heat: t(
        "CBAM.REF_EFFICIENCY for heat.",
        "供热的 CBAM.REF_EFFICIENCY。",
        "熱の CBAM.REF_EFFICIENCY。",
      ),
      ref_electricity: t(
        "CBAM.REF_EFFICIENCY for electricity.",
        "发电的 CBAM.REF_EFFICIENCY。",
        "電力の CBAM.REF_EFFICIENCY。",
      ),
      heat: t("Net heat produced.", "净产热量。", "正味の熱生産量。"),
      electricity: t(
        "Net electricity produced, mechanical energy included.",
        "净发电量，含机械能。",
        "正味の発電量。機械エネルギーを含みます。",
      ),
    },
    notes: [
      t(
        "Without heat and electricity, the efficiencies are 55% and 25%. That is the last resort: first work the two out from the design efficiencies.",
        "省略 heat 和 electricity 时，效率取 55% 和 25%。这是最后手段：应优先按设计效率推算这两项。",
        "heat と electricity を省略すると効率は 55% と 25% です。これは最後の手段で、まず設計効率から両者を求めてください。",
      ),
      t(
        "The CHP tool of the Commission's template shows the electricity factor per TJ, but its process sheet wants it per MWh (× 0.0036), as here.",
        "欧委会模板的热电联产工具按 TJ 显示电力因子，而其工序表要求按 MWh（× 0.0036），与此处相同。",
        "欧州委員会のテンプレートの CHP ツールは電力の係数を TJ あたりで示しますが、工程シートには本関数と同じ MWh あたり（× 0.0036）で入力します。",
      ),
    ],
    keywords: ["combined heat and power", "熱電併給"],
    example: {
      args: [56100, 1000, 0.87, 0.53, 500, 90000],
      result: [
        ["CHP", "Heat", "Electricity"],
        ["Efficiency", 0.5, 0.324],
        ["Attribution factor", 0.48456699824459, 0.51543300175541],
      ],
    },
  },
};
