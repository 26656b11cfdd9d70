/** What makes a sector's annexes a whole template. */
import type { Text } from "../../../../core";
import {
  type Field,
  type Form,
  type FormContext,
  type FormSheet,
  type Label,
  defineTemplate,
  mapEach,
} from "../../../../sheets/form";
import type { Inputs, Size } from "../../../../sheets/template";
import { coverSheet, identitySheet } from "./front";
import type { Sector } from "../../tables";
import { type Subtotal, monthSheet, subtotals, unlessTypedOver } from "./months";
import { POSITION, TONNES } from "./position";

export interface Report<S extends string> {
  sector: Sector;
  title: Text;
  summary: Text;
  /** The sector as its guideline's title has it, and that guideline's number. */
  guideline: { name: readonly [string, string]; number: string };
  /** Of the annex on the enterprise: "E.1". */
  identity: string;
  sizes: Readonly<Record<S, Size>>;
  /** The first sheet's figures. The position follows them. */
  results: Readonly<Record<string, Field>>;
  /** One for each of those that is emissions, under its id. */
  subtotals: Readonly<Record<string, Subtotal>>;
  /** From the annex on the plant to the allowance position. */
  sheets: (sizes: FormContext<S>["sizes"]) => readonly FormSheet[];
  advice?: readonly Label[];
  unconfirmed?: readonly Label[];
  /** Made up. It has no balance value. */
  example: () => Inputs;
}

const NOT_COMPARED: Label = [
  "本表的任何结果都未与全国碳市场管理平台的结果比对过。",
  "No result has been compared with the national platform's.",
];

const ADVICE: readonly Label[] = [
  [
    "逐月填写，尚未填报的月份留空。某月一旦开始填写，所有已使用的行都须有数据（没有则填 0），否则全年结果显示为不完整。",
    "Fill in month by month, and leave later months blank. Once a month is started, every row in use needs a figure (0 if there was none), or the year is incomplete.",
  ],
  [
    "生产线、机组、燃料或物料不够用时，请用任务窗格的“增加行”，不要自行插入行。",
    "For more lines, units, fuels or materials, use Add rows in the pane. Do not insert rows yourself.",
  ],
  [
    "万Nm3 指 0 °C、101.325 kPa 下的 10,000 m3。可用 GHG.CONVERT 换算。",
    "万Nm3 is 10,000 m3 at 0 °C and 101.325 kPa. GHG.CONVERT converts other volumes.",
  ],
];

const UNCONFIRMED: readonly Label[] = [
  [
    "修约顺序为本产品的约定：各计算行按规定位数四舍五入后再参与后续计算；取整到吨的全年值由两位小数的合计修约而得。校准、培训、排气筒和检测方法各表未包含在内。",
    "The order of rounding is our choice: each computed row is rounded as prescribed and feeds later rows so, but a year in whole tonnes is rounded from the sums with two decimals. The tables on calibration, training, stacks and test methods are left out.",
  ],
  [
    "5% 的抵销上限取自二手资料，其向下取整为本产品的约定。",
    "The offset cap of 5% is known at second hand, and rounding it down is our choice.",
  ],
];

/** A figure for the first sheet. */
export function headline(label: Label, unit: string, formula: string, format = TONNES): Field {
  return { label, unit, formula: unlessTypedOver(formula), format, headline: true };
}

/** For the sectors whose enterprise is their own plant, power units and the rest (`enterpriseTotal`). */
export const ENTERPRISE = {
  total: headline(
    ["企业温室气体排放总量", "Total emissions of the enterprise"],
    "tCO2e",
    "[enterpriseCo2]",
  ),
  subtotal: {
    label: ["企业（不含发电和其他设施）", "The enterprise, less power and other plant"],
    item: "works.co2",
  },
} as const;

export function defineReport<S extends string>(report: Report<S>): Form {
  const { sector, title, summary, guideline, example } = report;
  const sizes = mapEach<Size, Size>(report.sizes, (size) => ({
    forExample: size.default,
    ...size,
  })) as Record<S, Size>;
  const [zh, en] = guideline.name;
  const results = { ...report.results, surplus: headline(POSITION, "t", "[position]") };
  return defineTemplate({
    ...{ id: `cets-${sector}`, title, summary, sizes, example },
    language: "zh",
    probe: ["CETS.BOILER_HEAT(1000,3400,1000,[!blank])", 2400],
    guide: {
      advice: [...(report.advice ?? []), ...ADVICE],
      edition: [
        `《企业温室气体排放核算与报告指南 ${zh}》（${guideline.number}），以及 2025、2026 年度的配额分配方案。`,
        `The ministry's accounting and reporting guideline for ${en} (${guideline.number}), and the allocation plans for 2025 and 2026.`,
      ],
      unconfirmed: [...(report.unconfirmed ?? []), ...UNCONFIRMED],
      example:
        sector === "power"
          ? ["企业和全部数据均为虚构。", "The enterprise and all its figures are made up."]
          : [
              "企业和全部数据均为虚构。行业平衡值只能取自平台，示例未填，因此没有配额估算。",
              "The enterprise and all its figures are made up. Only the platform gives the balance value, so the example has none, and no estimate of its allowances.",
            ],
    },
    results: () => [{ fields: results }, subtotals(report.subtotals), { note: NOT_COMPARED }],
    sheets(context) {
      const own = report.sheets(context.sizes);
      const months = monthSheet(own, report.subtotals);
      return [coverSheet(guideline.name), identitySheet(report.identity), ...own, months];
    },
  });
}

/** An example's row: its key, a figure for each month from January, and any other cells. */
export function monthsOf(
  key: string,
  figures: readonly (number | undefined)[],
  others: Readonly<Record<string, string>> = {},
): Record<string, string | number | undefined> {
  return { key, ...others, ...Object.fromEntries(figures.map((each, at) => [`m${at + 1}`, each])) };
}

/** An example's months at so much for each unit of another row's. */
export function scaled(figures: readonly number[], rate: number): number[] {
  return figures.map((figure) => Math.round(figure * rate * 100) / 100);
}
