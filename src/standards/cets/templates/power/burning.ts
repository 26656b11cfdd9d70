/** 附表C.3: each unit's fossil fuels, and the biomass fired with them. */
import { type Finding, type FormSheet, after, ifFilled, ifNumbers } from "../../../../sheets/form";
import { LAST_FIXED_OXIDATION } from "../../combustion";
import { constants } from "../../tables";
import {
  type Item,
  type Items,
  type Measure,
  type TypedOptions,
  FUEL,
  FUEL_CO2,
  FUEL_NAME,
  NEGATIVE,
  OWN_MONTHS,
  OXIDATION,
  annex,
  blocks,
  computed,
  fuelFactor,
  fuelItems,
  keysOf,
  measure,
  measuredCarbon,
  monthly,
  namedAfter,
  plain,
  total,
  typed,
  upTo,
} from "../shared";
import { type Sizes, UNIT } from "./units";

const IS_COAL = `RIGHT(${FUEL_NAME},2)="燃煤"`;

function asFraction(cell: string): string {
  return `IF(${cell}>1,${cell}/100,${cell})`;
}

const ON_NO_SCALE: Finding = [
  "SUMPRODUCT((_>0)*(_<0.7)+(_>1)*(_<70)+(_>100))".replaceAll("_", OWN_MONTHS),
  ["不在 70% 至 100% 之间", "not 70% to 100%"],
];

/**
 * A percentage that seldom changes, so one month's figure stands for the blank ones. The item
 * `${key}Given` takes it as 99 or 0.99, and `key` shows it as used, in each month of the item `by`.
 */
function typedOnce(
  key: string,
  of: Measure,
  { by, otherwise, ...options }: TypedOptions & { by: string; otherwise: string },
): Items {
  const [zh, en] = of.label;
  const given = typed(
    { ...of, unit: "", label: [`${zh}（填一个月即可）`, `${en} (one month will do)`] },
    { ...options, working: true, optional: true, doubts: [ON_NO_SCALE] },
  );
  const format = "0.00%";
  const cell = `{${key}Given}`;
  const used = `IF(${cell}="",{${key}Given@aside},${asFraction(cell)})`;
  return {
    [`${key}Given`]: {
      ...given,
      month: { input: "number", min: 0, max: 100, eitherScale: true },
      cells: {
        unit: "%",
        year: { formula: 'IF(LEFT([@status])="⚠",[!incomplete],"")' },
        aside: {
          formula: `IF(COUNT(${OWN_MONTHS}),${asFraction(`MAX(${OWN_MONTHS})`)},${otherwise})`,
          format,
        },
      },
    },
    [key]: computed(of, used, { needs: [by], year: { weightedBy: by }, unrounded: true }),
  };
}

function oxidationItems(): Items {
  const isOpen = `[year]>${LAST_FIXED_OXIDATION}`;
  const ofCoal = `IF(OR([year]="",${isOpen}),[!incomplete],${constants.row("coal_oxidation_to_2025").text("value")})`;
  return typedOnce(
    "oxidation",
    { ...OXIDATION, digits: 2 },
    {
      by: "amount",
      otherwise: ifFilled(
        [FUEL_NAME],
        `IF(${IS_COAL},${ofCoal},${fuelFactor("power", "oxidation")})`,
      ),
      requiredIf: `AND(${isOpen},${IS_COAL})`,
      faults: [
        [`COUNT(${OWN_MONTHS})=0`, ["2026 年起请照填平台的数值", "from 2026, copy the platform's"]],
      ],
    },
  );
}

const PENALTY: Finding = [
  `(${IS_COAL})*SUMPRODUCT(({amount@m1..m12}>0)*({carbon@m1..m12}=""))`,
  ["未填元素碳的月份按惩罚性缺省值计", "no carbon test: a penalty applies"],
];

function powerFuel(required: boolean): Items {
  const items = fuelItems({
    ...{ sector: "power", required, most: [1_000_000, 20_000] },
    between: { carbon: measuredCarbon() },
  });
  const call = `CETS.POWER_CO2({amount},${FUEL_NAME},[year],{carbon},{ncv},{oxidation})`;
  return {
    ...items,
    ...oxidationItems(),
    co2: computed(FUEL_CO2, call, {
      needs: ["amount"],
      follows: "oxidation",
      doubts: [PENALTY],
    }),
  };
}

function coFiring(fuels: number): Items {
  const isFired = '{biomass@name}<>""';
  const fossil = upTo(fuels).map((at) => `N({fuel${at}_amount})*N({fuel${at}_ncv})`);
  const heatOf = (formula: string): Item =>
    plain(
      measure("化石燃料热量", "Heat in fossil fuels", "GJ", 2),
      `IF(${isFired},${after("{co2}", `ROUND(${formula},2)`)},"")`,
    );
  const share = `ROUND(CETS.BIOMASS_SHARE({boilerHeat},{efficiency},{fossilHeat},1),3)`;
  const efficiency = typedOnce("efficiency", measure("锅炉效率", "Boiler efficiency", "%", 1), {
    by: "boilerHeat",
    otherwise: '""',
    requiredIf: isFired,
  });
  return {
    biomass: {
      label: ["掺烧生物质品种名称", "Biomass, waste or sludge co-fired"],
      month: "",
      cells: { name: { input: "text", required: true } },
      requiredIf: "COUNTA({efficiencyGiven@m1..m12})",
    },
    ...efficiency,
    boilerHeat: typed(measure("锅炉产热量", "Heat from the boiler", "GJ", 2), {
      requiredIf: isFired,
      usual: { min: 500, max: 15_000_000 },
    }),
    fossilHeat: { ...heatOf(`SUM(${OWN_MONTHS})`), month: heatOf(fossil.join("+")).month },
    share: plain(
      measure("生物质热量占比", "Biomass share of the heat", "%", 1),
      `IF(OR({fossilHeat}="",{boilerHeat}=0),"",${ifNumbers(["{boilerHeat}", "{efficiency}", "{fossilHeat}"], share)})`,
      { doubts: [NEGATIVE] },
    ),
  };
}

export function burningSheet({ units, fuels }: Sizes): FormSheet {
  const items = blocks("unit", UNIT, units, (unit) => ({
    ...blocks("fuel", FUEL, fuels, (_, at) => powerFuel(at === 1)),
    co2: total(
      { ...FUEL_CO2, label: ["各燃料排放量合计", "Emissions from all fuels"] },
      keysOf("fuel", fuels, "co2"),
      namedAfter("units.name", unit),
    ),
    ...coFiring(fuels),
  }));
  return annex("C.3", ["化石燃料燃烧排放表", "Emissions from fossil fuels"], {
    step: ["逐月填写各机组的燃料。", "Type each unit's fuels, month by month."],
    advice: [
      "燃煤不分煤种，按机组类别选择。启动锅炉的燃料计入，应急柴油发电机和车辆不计入。未实测的月份留空，即取缺省值；干燥基或空气干燥基的元素碳请先用 CETS.CARBON_AR 换算。2026 年度起燃煤碳氧化率须照填平台的数值。不掺烧生物质的机组，最后几行留空；供热机组可填锅炉产热量，用于附表C.6 的供热比。",
      "Choose coal by the unit's class, not its rank. Start-up boilers count; emergency diesels and vehicles do not. A month without a test stays blank and takes the default; CETS.CARBON_AR converts carbon from the dry or air-dried basis. From 2026, copy coal's oxidation from the platform. Without biomass, leave a unit's last rows blank, except that the boiler's heat gives the heat ratio of C.6.",
    ],
    blocks: [monthly("burning", items, { sources: false })],
  });
}
