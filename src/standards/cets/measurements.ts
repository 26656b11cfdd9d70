/** From the laboratory's tests and the meters to the figures that a month reports. */
import {
  Sum,
  choice,
  decimal,
  define,
  fraction,
  invalid,
  later,
  notAvailable,
  number,
  optional,
  range,
  settle,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { tonnes } from "../cn/arguments";
import { GUIDELINES, fuels } from "./tables";

const OVER_ALL_CARBON = t(
  "These figures give more than 1 t of carbon in 1 t of fuel. Check the two moistures and the basis of carbon.",
  "按这些数值，1 t 燃料的含碳量将超过 1 t。请检查两项水分和元素碳含量的基准。",
  "この値では燃料 1 t 中の炭素が 1 t を超えます。2 つの水分と炭素含有量のベースを確認してください。",
);

export const carbonAsReceived = define({
  name: "CETS.CARBON_AR",
  source: { standard: GUIDELINES.power, clause: "eq. 2; aluminium eq. 6", check: "read" },
  equation: ["C_ar = carbon × (1 − moisture_ar) / (1 − moisture_ad)"],
  unit: "tC/t",
  args: {
    carbon: single(fraction({ above: 0 })),
    moisture_ar: single(fraction({ max: 0.8 })),
    moisture_ad: single(optional(fraction({ max: 0.4 }), 0)),
  },
  compute({ carbon, moisture_ar, moisture_ad }) {
    const received = settle((carbon * (1 - moisture_ar)) / (1 - moisture_ad), 1, () =>
      decimal(carbon)
        .times(decimal(1).minus(decimal(moisture_ar)))
        .div(decimal(1).minus(decimal(moisture_ad))),
    );
    if (received > 1) throw invalid(OVER_ALL_CARBON);
    return step("C_ar", received);
  },
});

const KCAL_HINT = t(
  "The unit is GJ/t, the same as MJ/kg. Multiply kcal/kg by 0.0041868. Leave a missing test blank.",
  "单位为 GJ/t（即 MJ/kg）；kcal/kg 请乘以 0.0041868。未检测的请留空。",
  "単位は GJ/t（MJ/kg と同じ）です。kcal/kg には 0.0041868 を掛けてください。未測定は空白にします。",
);
const NO_COAL = t(
  "No coal was burned, so there is no mean.",
  "没有燃煤消耗，无法计算加权平均值。",
  "石炭の消費がないため平均を求められません。",
);

export const coalNcv = define({
  name: "CETS.COAL_NCV",
  source: { standard: GUIDELINES.power, clause: "6.2.3.3", check: "read" },
  equation: ["heat = Σ mass × ncv", "coal = Σ mass", "NCV = heat / coal"],
  unit: "GJ/t",
  args: {
    mass: range(tonnes),
    ncv: range(
      optional(
        number({ min: 2.67, max: 40, unit: "GJ/t", hint: KCAL_HINT }),
        fuels.power.figure("coal", "ncv_gj_per_unit"),
      ),
    ),
  },
  compute({ mass, ncv }) {
    const coal = new Sum();
    const heat = sumRows({ mass, ncv: later(ncv) }, (row) => {
      coal.add(row.mass);
      return row.mass && row.mass * step("ncv", row.ncv.read());
    });
    if (coal.total === 0) throw notAvailable(NO_COAL, { argument: "mass" });
    return step("NCV", step("heat", heat) / step("coal", coal.total));
  },
});

export const meterAdjust = define({
  name: "CETS.METER_ADJUST",
  source: {
    standard: "MEE verification guideline for power plants (CETS-VG-01.01-V02-2026)",
    clause: "3.4.1.1 and 3.4.1.4",
    check: "read",
  },
  equation: [
    "d = max(0, found − required) or required",
    'adjusted = IF(kind = "activity", value × (1 + d), value × (1 − d))',
  ],
  args: {
    value: single(number({ min: 0 })),
    kind: single(choice({ activity: ["活动数据"], production: ["生产数据"] })),
    required: single(fraction({ above: 0, max: 0.05 })),
    found: single(optional(fraction({ max: 0.05 }))),
  },
  compute({ value, kind, required, found }) {
    const d = step("d", found === undefined ? required : Math.max(0, found - required));
    return step("adjusted", value * (kind === "activity" ? 1 + d : 1 - d));
  },
});
