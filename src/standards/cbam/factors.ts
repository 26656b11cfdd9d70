import { type KeyKind, type Row, type Text, keys, notAvailable, t } from "../../core";
import { fuelVocabulary } from "../fuel-names";
import { CO2_PER_CARBON } from "./arguments";
import { fuel, fuels, materials } from "./tables";

/** The keys of several tables. Where two tables hold a name, the earlier one answers. */
export function anyOf(accepts: Text, kinds: readonly KeyKind<Row>[], hint?: Text): KeyKind<Row> {
  const list: KeyKind<Row>["entries"] = () =>
    kinds.flatMap((kind) =>
      kind.entries().filter(({ id }) => kinds.find((each) => each.find(id)) === kind),
    );
  return keys(accepts, list, hint, fuelVocabulary);
}

export const NOT_ONE_SUBSTANCE = t(
  "Limestone, lime and coal are not one substance: name the compound or the kind of coal.",
  "石灰石、石灰和煤不是单一物质：请指明化合物或煤种。",
  "石灰石・石灰・石炭は単一の物質ではありません。化合物名か炭種を指定してください。",
);

const A_SUBSTANCE = t("a material or fuel", "物料或燃料名称", "材料名または燃料名");

export const substance = anyOf(A_SUBSTANCE, [materials.key(A_SUBSTANCE), fuel], NOT_ONE_SUBSTANCE);

/** t CO2 per tonne of a material or fuel. */
export function efPerTonne(given: number | Row): number {
  if (typeof given === "number") return given;
  if (given.table !== fuels) return given.figure("ef_t_co2_per_t");
  return (given.figure("ef_t_co2_per_tj") * given.figure("ncv_gj_per_t")) / 1000;
}

/** t C per tonne of a material or fuel: as printed, or by eq. 13 and 14. */
export function carbonPerTonne(given: number | Row): number {
  if (typeof given === "number") return given;
  const group = given.table === fuels ? "fuel" : given.text("group");
  if (group === "ferrous") return given.figure("carbon_t_c_per_t");
  if (group === "fuel" || group === "carbonate" || given.id === "urea") {
    return efPerTonne(given) / CO2_PER_CARBON.value;
  }
  const { en, zh, ja } = given.label;
  throw notAvailable(
    t(
      `${en} has no standard carbon content: its factor counts CO2 released in making it. Give an analysed value as a number.`,
      `${zh}没有标准含碳量：其因子对应生成它时已释放的 CO2。请输入实测数值。`,
      `${ja}に標準の炭素含有量はありません。係数は生成時に放出された CO2 を表します。分析値を数値で指定してください。`,
    ),
  );
}

const MEASURE_FACTORS = t(
  'The regulation has no factors for "PFPB MW". Measure them, or use "CWPB" if that is not feasible or unreasonably costly.',
  '法规未给出 "PFPB MW" 的因子。请实测；如技术上不可行或成本不合理，可改用 "CWPB"。',
  '規則に "PFPB MW" の係数はありません。実測するか、実測が不可能または費用が不合理な場合は "CWPB" を使ってください。',
);

const NO_OVERVOLTAGE = t(
  'Only "CWPB" and "SWPB" have overvoltage factors. Give measured ones as numbers, or use CBAM.PFC_SLOPE.',
  '只有 "CWPB" 和 "SWPB" 有过电压法因子。请输入实测数值，或改用 CBAM.PFC_SLOPE。',
  '過電圧法の係数があるのは "CWPB" と "SWPB" だけです。実測値を数値で指定するか、CBAM.PFC_SLOPE を使ってください。',
);

/** A PFC factor as typed, or the cell technology's. `argument` is the one that gave it. */
export function pfcFactor(given: number | Row, column: string, argument: string): number {
  if (typeof given === "number") return given;
  const value = given.number(column);
  if (value === undefined) {
    throw notAvailable(given.id === "PFPB_MW" ? MEASURE_FACTORS : NO_OVERVOLTAGE, { argument });
  }
  given.cite(column);
  return value;
}
