import { type HelpOf, t } from "../../core";
import { ABSOLUTE_PRESSURE } from "../ghg/saturation";
import { STEAM_TEMPERATURE_HELP } from "../ghg/saturation.help";
import type * as topic from "./steam";

export const help: HelpOf<typeof topic> = {
  "CN.STEAM_TABLE": {
    summary: t(
      "Enthalpy of saturated or superheated steam from the guideline's tables, in kJ/kg.",
      "按指南的热焓表查饱和或过热蒸汽的热焓（kJ/kg）。",
      "指針の蒸気表による飽和蒸気・過熱蒸気の比エンタルピー（kJ/kg）。",
    ),
    args: {
      pressure: t(
        "Absolute pressure; from 0.01 to 20 if a temperature is given.",
        "绝对压力；给出温度时应为 0.01 至 20。",
        "絶対圧。温度を指定する場合は 0.01～20。",
      ),
      temperature: STEAM_TEMPERATURE_HELP,
    },
    notes: [
      t(
        "The linear interpolation is ours. It uses steam cells only: across the printed table's water cells, 0.8 MPa and 175 °C would give 2471.5. Up to 5 °C below saturation counts as saturated steam.",
        "线性插值方法由本产品确定，只使用蒸汽数据：若连同原表中水的数据一起插值，0.8 MPa、175 °C 会得到 2471.5。低于饱和温度 5 °C 以内按饱和蒸汽处理。",
        "線形補間は本製品の取り決めで、蒸気の値だけを使います。原表の水の値をまたぐと 0.8 MPa・175 °C が 2471.5 になってしまいます。飽和温度より 5 °C 低い値までは飽和蒸気とみなします。",
      ),
      t(
        "It is within about 0.2% of IAPWS-IF97 up to 5 MPa, 0.6% up to 14 MPa and 3% up to 20 MPa. Three misprints are corrected; the one at 0.5 MPa and 400 °C is unconfirmed.",
        "与 IAPWS-IF97 的偏差：5 MPa 以下约 0.2%，14 MPa 以下 0.6%，20 MPa 以下 3%。已更正三处印刷错误，其中 0.5 MPa、400 °C 一处未经确认。",
        "IAPWS-IF97 との差は 5 MPa まで約 0.2%、14 MPa まで 0.6%、20 MPa まで 3% です。誤植 3 か所を訂正しています（0.5 MPa・400 °C の訂正は未確認）。",
      ),
      t(
        "Some reports use the older IFC-67 (2778.828 at 0.8 MPa and 175 °C, against 2779.310 here). Type such a figure into CN.STEAM_GJ.",
        "有些报告采用较早的 IFC-67（0.8 MPa、175 °C 时为 2778.828，本表为 2779.310），此类数值请直接填入 CN.STEAM_GJ。",
        "旧式の IFC-67 を使う報告書もあります（0.8 MPa・175 °C で 2778.828、本表は 2779.310）。その値は CN.STEAM_GJ に直接入力してください。",
      ),
      ABSOLUTE_PRESSURE,
    ],
    example: { args: [0.8, 175], result: 2779.3097704 },
  },
};
