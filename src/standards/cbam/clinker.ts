import {
  type Decimal,
  amounts,
  asShown,
  compare,
  decimal,
  decimalSum,
  define,
  eachRow,
  fraction,
  invalid,
  number,
  optional,
  range,
  settle,
  single,
  step,
  sum,
  sumRows,
  t,
} from "../../core";
import { tonnes } from "./arguments";
import { REGULATION, from2026, materials } from "./tables";

const DUST_EF = materials.figure("ckd", "ef_t_co2_per_t");
const signedTonnes = number({ unit: "t" });

const efClinker = single(
  optional(
    number({ above: 0, max: 1, unit: "t CO2/t" }),
    materials.figure("clinker", "ef_t_co2_per_t"),
  ),
);

const STOCK_ABOVE_DELIVERIES = t(
  "The stock cannot fall by more than cement_deliveries.",
  "库存减少量不能大于 cement_deliveries。",
  "在庫の減少量が cement_deliveries を超えることはありません。",
);

export const clinker = define({
  name: "CBAM.CLINKER",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.2.2, eq. 27",
    check: "read",
    successor: from2026("Annex II B.9.2.2, eq. 27"),
  },
  equation: [
    "in_cement = Σ (cement_deliveries − cement_stock_decrease) × clinker_ratio",
    "clinker = in_cement − clinker_supplied + clinker_dispatched − clinker_stock_decrease",
  ],
  unit: "t",
  args: {
    cement_deliveries: amounts(tonnes),
    cement_stock_decrease: amounts(signedTonnes),
    clinker_ratio: range(fraction()),
    clinker_supplied: single(optional(tonnes, 0)),
    clinker_dispatched: single(optional(tonnes, 0)),
    clinker_stock_decrease: single(optional(signedTonnes, 0)),
  },
  compute({ clinker_supplied, clinker_dispatched, clinker_stock_decrease, ...cements }) {
    const moved = [-clinker_supplied, clinker_dispatched, -clinker_stock_decrease];
    let scale = sum(moved.map(Math.abs));
    const inCement = sumRows(cements, (row) => {
      const { cement_deliveries: delivered, cement_stock_decrease: fromStock } = row;
      if (compare(delivered, fromStock) < 0) {
        throw invalid(STOCK_ABOVE_DELIVERIES, {
          argument: "cement_stock_decrease",
          got: fromStock,
        });
      }
      scale += delivered + Math.abs(fromStock);
      return (delivered - fromStock) * row.clinker_ratio;
    });

    function inDecimal(): Decimal {
      let total = decimalSum(moved);
      eachRow(cements, (row) => {
        const made = decimalSum([row.cement_deliveries, -row.cement_stock_decrease]);
        total = total.plus(made.times(decimal(row.clinker_ratio)));
      });
      return total;
    }

    const produced = settle(sum([step("in_cement", inCement), ...moved]), 0, inDecimal, scale);
    if (produced >= 0) return step("clinker", produced);
    const shown = asShown(produced);
    throw invalid(
      t(
        `The balance gives ${shown} t of clinker. Check clinker_supplied, and that a stock decrease is opening minus closing stock.`,
        `平衡得出的熟料产量为 ${shown} t。请检查 clinker_supplied，并确认库存减少量为期初减期末。`,
        `収支ではクリンカが ${shown} t になります。clinker_supplied と、在庫の減少量が期首－期末であることを確認してください。`,
      ),
    );
  },
});

const DUST_EQUATIONS = ["x = calcination × ef_clinker / (1 + ef_clinker)", "EF_CKD = x / (1 − x)"];

function dustFactor(calcination: number, clinkerFactor: number): number {
  const x = step("x", (calcination * clinkerFactor) / (1 + clinkerFactor));
  return step("EF_CKD", x / (1 - x));
}

export const clinkerCo2 = define({
  name: "CBAM.CLINKER_CO2",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.2.2, B.9.2.3",
    check: "read",
    successor: from2026("Annex II B.9.2.2, B.9.2.3"),
  },
  equation: ["CO2 = clinker × ef_clinker + dust × ef_dust"],
  unit: "t CO2",
  args: {
    clinker: single(tonnes),
    ef_clinker: efClinker,
    dust: single(optional(tonnes, 0)),
    calcination: single(optional(fraction())),
  },
  compute({ clinker, ef_clinker, dust, calcination }) {
    const efDust = calcination === undefined ? DUST_EF.value : dustFactor(calcination, ef_clinker);
    return step("CO2", clinker * ef_clinker + dust * step("ef_dust", efDust));
  },
});

export const ckdEf = define({
  name: "CBAM.CKD_EF",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.2.3, eq. 28",
    check: "read",
    successor: from2026("Annex II B.9.2.3, eq. 28"),
  },
  equation: DUST_EQUATIONS,
  unit: "t CO2/t",
  args: { calcination: single(fraction()), ef_clinker: efClinker },
  compute: ({ calcination, ef_clinker }) => dustFactor(calcination, ef_clinker),
});
