/** Arguments that several of the family's functions take. */
import {
  type KeyEntry,
  type KeyKind,
  type Kind,
  type Row,
  type Text,
  amounts,
  keys,
  notAvailable,
  number,
  optional,
  percent,
  range,
  single,
  t,
} from "../../core";
import { fuelVocabulary } from "../fuel-names";
import { type Sector, sectorKey, unitClassKey, years } from "./tables";

const sectorId: Kind<Sector> = {
  ...sectorKey,
  read: (cell) => sectorKey.read(cell).id as Sector,
  show: String,
};

export const sector = single(
  sectorId,
  t(
    '"power", "cement", "steel" or "aluminium".',
    '"发电"、"水泥"、"钢铁" 或 "铝冶炼"。',
    '"power"（発電）、"cement"、"steel"、"aluminium" のいずれか。',
  ),
);

export const unit_class = single(
  unitClassKey,
  t(
    '"I": conventional coal from 400 MW. "II": smaller conventional coal. "III": unconventional coal. "IV": gas.',
    '"I"：400 MW 及以上常规燃煤机组；"II"：其余常规燃煤机组；"III"：非常规燃煤机组；"IV"：燃气机组。',
    '"I"：400 MW 以上の通常の石炭火力、"II"：それ未満の通常の石炭火力、"III"：低品位炭などの石炭火力、"IV"：ガス火力。',
  ),
);

const wholeYear = number({ whole: true });

/** The years for which an allocation plan is held. */
export function planYears(): number[] {
  return [...new Set(years.numbersOf("year"))];
}

const planYear: Kind<number> = {
  ...wholeYear,
  read(cell) {
    const given = wholeYear.read(cell);
    if (years.numbersOf("year").includes(given)) return given;
    const held = planYears().join(", ");
    throw notAvailable(
      t(
        `Allowance rules are held for ${held} only. Another year's rules do not carry over.`,
        `仅收录 ${held} 年度的配额规则，不能套用于其他年度。`,
        `割当ルールを収録しているのは ${held} 年だけです。他の年には流用できません。`,
      ),
      { got: cell },
    );
  },
};

export const year = single(
  planYear,
  t(
    "The year of the emissions, not of the surrender: 2025 or 2026.",
    "排放年度（而非清缴年度）：2025 或 2026。",
    "排出した年（償却する年ではありません）。2025 または 2026。",
  ),
);

export const verifiedEmissions = number({ min: 0, unit: "tCO2e" });
export const loadFactor = percent(2, 120);
export const megawattHours = number({ min: 0, unit: "MWh" });

export const amount = amounts(
  number({ min: 0, unit: "t | 万Nm3" }),
  t(
    "Fuel burned: t as received, or 万Nm3 of gas. Where it is 0, the rest of the row is not read.",
    "燃料消耗量：收到基 t，气体为万Nm3。为 0 时不读取该行其余单元格。",
    "燃料の消費量。到着ベースの t、ガスは万Nm3。0 の行では他のセルを読みません。",
  ),
);

export const ncv = range(
  optional(number({ above: 0, unit: "GJ/t | GJ/万Nm3" })),
  t(
    "Net calorific value as received, 1/10 to 3 times the default. Blank takes the default.",
    "收到基低位发热量，应为缺省值的 1/10 至 3 倍；留空取缺省值。",
    "到着ベースの低位発熱量（既定値の 1/10～3 倍）。空白なら既定値。",
  ),
);

export const carbon = range(
  optional(number({ above: 0, unit: "tC/t | tC/万Nm3" })),
  t(
    "Measured carbon as received, 1/10 to 3 times the default and at most 1 tC/t. With it, ncv is not read.",
    "实测收到基元素碳含量，应为缺省值的 1/10 至 3 倍且不超过 1 tC/t；给出后不读取 ncv。",
    "到着ベースの実測炭素含有量（既定値の 1/10～3 倍、1 tC/t 以下）。指定すると ncv は読みません。",
  ),
);

/** Every sector's keys in one list, for drop-downs. A call reads the cell by its own sector's. */
export function ofAnySector(accepts: Text, kinds: readonly KeyKind<Row>[]): KeyKind<string> {
  const list = (): KeyEntry<string>[] => {
    const byId = new Map<string, KeyEntry<string>>();
    for (const { id, label, names } of kinds.flatMap((kind) => kind.entries())) {
      byId.set(id, { id, value: id, label, names: [...(byId.get(id)?.names ?? []), ...names] });
    }
    return [...byId.values()];
  };
  return keys(accepts, list, undefined, fuelVocabulary);
}
