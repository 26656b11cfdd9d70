/** The dry standard flow, where the export has only a wet flow or a velocity. */
import { Fault, type Kind, type Text, attempt, number, t } from "../../core";
import { flow, standardFlow } from "../../standards/hj/stack";
import type { Context } from "./context";
import { choicesOf, isOpen } from "../interview";
import type { Quantity } from "./quantities";
import type { Reading } from "./readings";

export interface Derivation {
  /** The measured quantities that it needs. */
  from: readonly Quantity[];
  /** The flow in m³/h, or why those values give none. */
  flowOf: (valueOf: (quantity: Quantity) => number) => number | Fault;
}

const DRY_STANDARD = t(
  "Is the flow dry and at standard state (标干流量)?",
  "流量是否为标干流量？",
  "流量は乾き・標準状態の値（标干流量）ですか。",
);
const BASES = choicesOf({
  standard: t("Yes, dry standard", "是，标干流量", "はい、乾き・標準状態"),
  wet: t("No, wet at standard state", "否，标准状态湿烟气流量", "いいえ、標準状態の湿り流量"),
  actual: t("No, wet at stack conditions", "否，工况湿烟气流量", "いいえ、実ガス状態の湿り流量"),
});
const AREA = t(
  "There is no flow column, so flow is worked out from velocity. What is the duct's area, in m²?",
  "没有流量列，将由流速计算流量。烟道截面积是多少（m²）？",
  "流量の列がないため、流速から流量を求めます。煙道の断面積は何 m² ですか。",
);
const BAROMETRIC = t(
  "What is the barometric pressure at the site, in Pa? At sea level it is about 101325.",
  "当地大气压是多少（Pa）？海平面约为 101325。",
  "現地の大気圧は何 Pa ですか（海面では約 101325）。",
);
/** Asked for where the export does not measure them. */
const CONDITIONS: Readonly<Record<"pressure" | "temperature" | "moisture", [Text, Kind<number>]>> =
  {
    pressure: [
      t(
        "What is the usual static pressure in the duct, in Pa?",
        "烟气静压通常是多少（Pa）？",
        "煙道の通常の静圧は何 Pa ですか。",
      ),
      number({ min: -30_000, max: 30_000, unit: "Pa" }),
    ],
    temperature: [
      t(
        "What is the usual flue gas temperature, in °C?",
        "烟气温度通常是多少（℃）？",
        "通常の排ガス温度は何 ℃ ですか。",
      ),
      number({ min: -50, max: 1200, unit: "°C" }),
    ],
    moisture: [
      t(
        "What is the usual moisture, in %? Type 8 for 8%.",
        "烟气湿度通常是多少（%）？8% 请输入 8。",
        "通常の水分量は何 % ですか（8% なら 8）。",
      ),
      number({ min: 0, below: 100 }),
    ],
  };

/** "standard", "wet" or "actual"; undefined while it is open, and without a flow column. */
export function askFlowBasis({ sheet, interview }: Context, column?: number): string | undefined {
  if (column === undefined) return undefined;
  const { senses, wetLine } = sheet.headings[column];
  const standard = wetLine ? undefined : senses.has("wet") ? "wet" : "standard";
  const stated = senses.has("operation") ? "actual" : senses.has("standard") ? standard : undefined;
  return interview.choose("flow", DRY_STANDARD, BASES, stated);
}

/** For a condition that the export does not measure. */
export function askUsual({ interview }: Context, id: keyof typeof CONDITIONS): number | undefined {
  return interview.ask(id, ...CONDITIONS[id]);
}

/** Undefined if the flow column serves as it is, or nothing gives a flow. */
export function askAboutFlow(
  context: Context,
  chosen: ReadonlyMap<Quantity, number>,
  readings: ReadonlyMap<Quantity, Reading>,
): Derivation | undefined {
  const [{ interview }, column] = [context, chosen.get("flow")];
  let area: number | undefined;
  if (column !== undefined) {
    if (askFlowBasis(context, column) !== "actual") return undefined;
  } else if (chosen.has("velocity"))
    area = interview.ask("area", AREA, number({ above: 0, unit: "m²" }));
  else return undefined;

  const barometric = interview.ask(
    "barometric",
    BAROMETRIC,
    number({ min: 50_000, max: 110_000, unit: "Pa" }),
  );
  const from: Quantity[] = [column === undefined ? "velocity" : "flow"];
  const usual = new Map<string, number | undefined>();
  for (const quantity of ["pressure", "temperature", "moisture"] as const) {
    const isPending = chosen.has(quantity) && interview.questions.some(isOpen);
    if (readings.has(quantity) || isPending) from.push(quantity);
    else usual.set(quantity, askUsual(context, quantity));
  }
  return {
    from,
    flowOf(measured) {
      const valueOf = (quantity: Quantity): number => usual.get(quantity) ?? measured(quantity);
      // Like the totals, count a reading that drifts below zero as 0.
      const [amount, moisture] = [from[0], "moisture" as const].map((each) =>
        Math.max(0, valueOf(each)),
      );
      const wet = column === undefined ? attempt(flow, [area, amount]) : amount;
      if (wet instanceof Fault) return wet;
      const gas = [barometric, valueOf("pressure"), valueOf("temperature"), `${moisture}%`];
      return attempt(standardFlow, [Number(wet), ...gas]) as number | Fault;
    },
  };
}
