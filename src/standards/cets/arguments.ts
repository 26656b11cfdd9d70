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

export const sector = single(sectorId);

export const unit_class = single(unitClassKey);

const wholeYear = number({ whole: true });

/** The years for which an allocation plan is held. */
function planYears(): number[] {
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

export const year = single(planYear);

export const verifiedEmissions = number({ min: 0, unit: "tCO2e" });
export const loadFactor = percent(2, 120);
export const megawattHours = number({ min: 0, unit: "MWh" });

export const amount = amounts(number({ min: 0, unit: "t | 万Nm3" }));

export const ncv = range(optional(number({ above: 0, unit: "GJ/t | GJ/万Nm3" })));

export const carbon = range(optional(number({ above: 0, unit: "tC/t | tC/万Nm3" })));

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
