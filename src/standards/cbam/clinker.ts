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
import { annexIII, tonnes } from "./shared";
import { materials } from "./tables";

const DUST_EF = materials.figure("ckd", "ef_t_co2_per_t");
const signedTonnes = number({ unit: "t" });

const efClinker = single(
  optional(
    number({ above: 0, max: 1, unit: "t CO2/t" }),
    materials.figure("clinker", "ef_t_co2_per_t"),
  ),
  t("Emission factor of the clinker.", "熟料排放因子。", "クリンカの排出係数。"),
);

const CALCINATION_HELP = t(
  "Degree of calcination of the dust: the share of the raw mix's carbonate CO2 released.",
  "窑灰的分解率：生料中碳酸盐 CO2 已释放的比例。",
  "ダストの仮焼率（調合原料の炭酸塩由来 CO2 のうち放出された割合）。",
);

const STOCK_ABOVE_DELIVERIES = t(
  "The stock cannot fall by more than cement_deliveries.",
  "库存减少量不能大于 cement_deliveries。",
  "在庫の減少量が cement_deliveries を超えることはありません。",
);

export const clinker = define({
  name: "CBAM.CLINKER",
  summary: t(
    "Clinker produced, worked back from cement deliveries, in tonnes of clinker (not CO2).",
    "由水泥出厂量反推的熟料产量（吨熟料，不是 CO2）。",
    "セメント出荷量から逆算したクリンカ生産量（クリンカのトン数。CO2 ではありません）。",
  ),
  source: annexIII("B.9.2.2, eq. 27"),
  equation: [
    "in_cement = Σ (cement_deliveries − cement_stock_decrease) × clinker_ratio",
    "clinker = in_cement − clinker_supplied + clinker_dispatched − clinker_stock_decrease",
  ],
  unit: "t",
  notes: [
    t(
      'The regulation gives "stock variation" no sign. We read it as opening minus closing stock, since only that closes the balance.',
      "法规未规定“库存变化”的正负。本产品取期初库存减期末库存，只有这样物料才能平衡。",
      "規則は「在庫変動」の符号を定めていません。収支が合うのは期首在庫－期末在庫だけなので、そう解釈しています。",
    ),
    t(
      "Give one row for each cement product. CBAM.CLINKER_CO2 turns the result into emissions.",
      "每种水泥一行。用 CBAM.CLINKER_CO2 把结果换算为排放量。",
      "セメントの品種ごとに 1 行です。排出量は CBAM.CLINKER_CO2 で求めます。",
    ),
  ],
  args: {
    cement_deliveries: amounts(tonnes, t("Cement delivered.", "水泥出厂量。", "セメント出荷量。")),
    cement_stock_decrease: amounts(
      signedTonnes,
      t(
        "Opening minus closing stock of cement; negative if it grew.",
        "水泥期初库存减期末库存，库存增加时为负。",
        "セメントの期首在庫－期末在庫。増えた場合は負。",
      ),
    ),
    clinker_ratio: range(
      fraction(),
      t("Clinker per tonne of cement.", "水泥中的熟料比例。", "セメント中のクリンカ比率。"),
    ),
    clinker_supplied: single(
      optional(tonnes, 0),
      t("Clinker bought in.", "外购熟料量。", "クリンカの購入量。"),
    ),
    clinker_dispatched: single(
      optional(tonnes, 0),
      t("Clinker sold.", "外销熟料量。", "クリンカの販売量。"),
    ),
    clinker_stock_decrease: single(
      optional(signedTonnes, 0),
      t(
        "Opening minus closing stock of clinker; negative if it grew.",
        "熟料期初库存减期末库存，库存增加时为负。",
        "クリンカの期首在庫－期末在庫。増えた場合は負。",
      ),
    ),
  },
  example: { args: [1000000, 20000, 0.75, 30000, 50000, -5000], result: 760000 },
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
  summary: t(
    "Process emissions of clinker and kiln dust by method B (output based), in t CO2.",
    "按方法 B（产出法）计算熟料和窑灰的过程排放量（t CO2）。",
    "方法 B（生産量ベース）によるクリンカとキルンダストのプロセス排出量（t CO2）。",
  ),
  source: annexIII("B.9.2.2, B.9.2.3"),
  equation: ["CO2 = clinker × ef_clinker + dust × ef_dust"],
  unit: "t CO2",
  notes: [
    t(
      "Without calcination the dust counts 0.525 t CO2/t, whatever ef_clinker is; with it, as CBAM.CKD_EF gives. Kiln fuel is not included.",
      "未给出 calcination 时，无论 ef_clinker 为何值，窑灰均按 0.525 t CO2/t 计；给出时按 CBAM.CKD_EF 计。不含窑用燃料的排放。",
      "calcination を省略すると、ダストは ef_clinker によらず 0.525 t CO2/t、指定すると CBAM.CKD_EF の値になります。キルンの燃料は含みません。",
    ),
  ],
  keywords: ["cement", "水泥", "セメント"],
  args: {
    clinker: single(tonnes, t("Clinker produced.", "熟料产量。", "クリンカ生産量。")),
    ef_clinker: efClinker,
    dust: single(
      optional(tonnes, 0),
      t(
        "Kiln or bypass dust leaving the kiln system.",
        "排出窑系统的窑灰或旁路粉尘量。",
        "キルン系外に出るキルンダストやバイパスダストの量。",
      ),
    ),
    calcination: single(optional(fraction()), CALCINATION_HELP),
  },
  example: { args: [760000, null, 4000], result: 401100 },
  compute({ clinker, ef_clinker, dust, calcination }) {
    const efDust = calcination === undefined ? DUST_EF.value : dustFactor(calcination, ef_clinker);
    return step("CO2", clinker * ef_clinker + dust * step("ef_dust", efDust));
  },
});

export const ckdEf = define({
  name: "CBAM.CKD_EF",
  summary: t(
    "Emission factor of partly calcined cement kiln dust, in t CO2/t.",
    "部分分解的水泥窑灰的排放因子（t CO2/t）。",
    "一部仮焼されたセメントキルンダストの排出係数（t CO2/t）。",
  ),
  source: annexIII("B.9.2.3, eq. 28"),
  equation: DUST_EQUATIONS,
  unit: "t CO2/t",
  args: { calcination: single(fraction(), CALCINATION_HELP), ef_clinker: efClinker },
  example: { args: [0.5], result: 0.2079207920792079 },
  compute: ({ calcination, ef_clinker }) => dustFactor(calcination, ef_clinker),
});
