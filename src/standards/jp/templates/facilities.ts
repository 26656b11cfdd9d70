/** 別紙1, which lists the facilities and gathers their results, and their fuels. */
import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  countFor,
  date,
  ifReady,
  lookUp,
  repeated,
  required,
  result,
  share,
  sumFor,
  tableSheet,
  text,
  unknown,
  warning,
} from "../../../sheets/form";
import { METHODS } from "./plan";

const NAME: Label = ["設備名称", "Facility"];
export const FACILITY = required(choice(NAME, { from: "facilities.name" }, 16));

function step(label: Label, formula: string, format = "#,##0"): Column {
  return { label, formula: ifReady(formula), format, width: 12, working: true };
}

/** `periods` are the tables of power and heat that this copy has. */
export function facilitySheet(rows: number, periods: string[], hasFuels: boolean): FormSheet {
  const sum = (table: string): string => sumFor("[@name]", `${table}.facility`, "reduction");
  const own = (table: string): string => `--([${table}.facility]=[@name])`;
  const parts = periods.map((table) => `[@${table}]`).join(",");
  const days = periods.map((table) => `SUMPRODUCT(${own(table)},[${table}.days])`).join("+");
  const doubted = [...periods, ...(hasFuels ? ["fuels"] : [])].map(
    (table) => `SUMPRODUCT(${own(table)}*([${table}.check]<>"✓"))`,
  );
  const fuelRows = hasFuels ? countFor("[@name]", "fuels.facility") : "0";
  // A facility that burns nothing has a ratio of 1. A stray row of fuel could belong to any.
  const ratio = `IF([fuels!unfinished]>0,[!incomplete],IF(${fuelRows}=0,1,${lookUp("[@name]", "fuels.facility", "ratio")}))`;
  const covered = `IF([@days]=[@to]-[@from]+1,SUM(${parts}),${warning(["日数不一致", "days differ"])})`;
  const reduction = ifReady(`IF(COUNT(${parts})<${periods.length},[!incomplete],${covered})`);
  const tonnes = 'IF(ISNUMBER([@reduction]),JP.CERTIFIED_TONNES([@reduction]),"")';
  const number = 'IF([@name]="","",ROW()-ROW([facilities!header]))';
  const summed = { format: "#,##0", total: true } as const;
  const group = ["算定期間", "Period"] as const;
  return tableSheet({
    name: "別紙1 事業リスト",
    title: [
      "別紙1 本計画におけるグリーンエネルギーCO2削減事業リスト",
      "Annex 1. The projects under this plan",
    ],
    step: ["設備と算定期間を記入します。", "List the facilities and their periods."],
    advice: [
      "電力と熱の両方を算定する設備は、名称を変えて 2 行に記入します。1 トン未満は設備ごとに切り捨てます。",
      "List a plant that gives both power and heat twice, under two names. Tonnes are rounded down for each facility.",
    ],
    table: "facilities",
    required: true,
    freeze: 2,
    rows,
    columns: {
      number: { label: "No.", format: "0", width: 11, formula: number },
      name: required(text(NAME, 20)),
      place: text(["所在地", "Location"]),
      method: required(choice(["種別方法論番号", "Methodology"], Object.keys(METHODS), 14)),
      capacity: text(["設備容量", "Capacity"], 11),
      start: { ...required(date(["事業開始日", "Project start"])), nextYear: "keep" },
      from: { ...required(date(["開始", "From"])), group },
      to: { ...required(date(["終了", "To"])), group },
      reduction: { ...result(["排出削減量", "Reduction"], "kgCO2", reduction), ...summed },
      tonnes: {
        ...result(["グリーンエネルギーCO2削減相当量", "Amount to certify"], "tCO2", tonnes),
        ...summed,
        width: 22,
        headline: true,
      },
      kind: step(["区分", "Power or heat"], "LEFT([@method])"),
      ratio: step(["バイオマス比率", "Biomass ratio"], hasFuels ? ratio : "1", "0.0%"),
      days: step(["入力済みの日数", "Days entered"], days),
      ...(periods.includes("power") && { power: step(["電力", "Power"], sum("power")) }),
      ...(periods.includes("heat") && { heat: step(["熱", "Heat"], sum("heat")) }),
    },
    faults: [
      repeated("facilities.name", ["名称重複", "name twice"]),
      ["[@from]<[@start]", ["事業開始前", "before start"]],
      ["COUNTIF([methods.number],[@method])=0", ["方法論を選択", "not in the list"]],
      [`AND(OR(LEFT([@method],4)={"P003","H002"}),${fuelRows}=0)`, ["燃料未入力", "no fuel"]],
    ],
    doubts: [[doubted.join("+"), ["この設備の行を確認", "see its rows"]]],
  });
}

export function fuelSheet(rows: number): FormSheet {
  const columns = ["quantity", "heatingValue", "share"].map(
    (id) => `FILTER([fuels.${id}],[fuels.facility]=[@facility])`,
  );
  const ratio = ifReady(
    `IF([fuels!unfinished]>0,[!incomplete],JP.BIOMASS_RATIO(${columns.join(",")}))`,
  );
  return tableSheet({
    name: "燃料",
    title: ["燃料とバイオマス比率", "Fuels and the biomass ratio"],
    step: ["燃料を使う設備の使用量を記入します。", "List the fuels, if a facility burns any."],
    advice: [
      "算定期間の使用量を、補助燃料も含めて記入します。単位発熱量は設備ごとに同じ基準・同じ熱量単位とし、湿った燃料は使用時の値とします。バイオマス比率は 50% を超える必要があります。",
      "Give each fuel burned in the period, auxiliary fuel too. A facility's heating values share one basis and energy unit; wet fuel takes its value as fired. The biomass ratio must be above 50%.",
    ],
    table: "fuels",
    freeze: 1,
    rows,
    columns: {
      facility: { ...FACILITY, width: 20 },
      fuel: text(["燃料名", "Fuel"], 18),
      quantity: required(amount(["使用量", "Quantity"])),
      unit: text(["単位", "Unit"], 11),
      heatingValue: {
        ...required(amount(["単位発熱量", "Heating value"], "GJ/単位")),
        usual: { max: 500 },
      },
      share: { ...required(share(["バイオマス分", "Biomass share"], 15)), nextYear: "keep" },
      ratio: result(["設備のバイオマス比率 S_B", "The facility's ratio"], "", ratio, "0.0%"),
    },
    faults: [unknown("[@facility]", "facilities.name", ["別紙1にない", "not listed"])],
    doubts: [["[@ratio]<=0.5", ["50%以下", "half or less"]]],
  });
}
