/** What the importer should do next: buy by a date, assume a price, ask suppliers for figures. */
import { type Block, type Field, type Label, after, note } from "../../../../sheets/form";
import { DAY, FIGURES, WHOLE } from "./shared";

const RANKED = 3;

/** Of the first quarter whose end finds too few held; with none, of the surrender. */
function next(column: string, atSurrender: string): string {
  return after(
    "[bought]",
    `IF(SUM([holding.shortfall])>0,XLOOKUP(TRUE,[holding.shortfall]>0,[holding.${column}]),${atSurrender})`,
  );
}

export const NEXT = {
  toHold: {
    label: ["Certificates to hold (unconfirmed)", "须持有的证书（未经确认）"],
    format: WHOLE,
    formula: next("required", "[toSurrender]"),
    note: [
      "For the lines typed so far. A quarter's figure rests on an unconfirmed grace, the surrender's on a draft rounding.",
      "按目前已填写的明细计。季度数量依据未经确认的宽限期，清缴数量依据草案的取整规则。",
    ],
  },
  holdBy: {
    label: ["Hold them by", "持有截止日"],
    format: DAY,
    formula: next("date", "[surrenderBy]"),
    note: [
      "The first quarter's end that your purchases do not cover, or else the surrender.",
      "已购证书不足的首个季度末；如均已满足，则为清缴日。",
    ],
  },
  stillToBuy: {
    label: ["Of these, to buy by then", "其中届时还须购买"],
    format: WHOLE,
    formula: next("shortfall", "[toBuy]"),
  },
  waiting: {
    label: ["Lines that wait for an assumed price", "等待假设价格的行"],
    format: WHOLE,
    formula: 'IF([imports!lines]=0,"",COUNTIF([imports.found],"assume a price"))',
    note: ["The price is typed on Settings.", "假设价格在 Settings 中填写。"],
  },
} satisfies Record<string, Field>;

/** The suppliers' rows with the most in `column`. */
function ranking(table: string, column: string, label: Label): Block {
  const figures = `[suppliers.${column}]`;
  const sorted = "SORTBY(FILTER([suppliers.id],has),FILTER(sums,has),-1)";
  return {
    table,
    rows: RANKED,
    columns: {
      id: {
        label: ["Key under By supplier", "“按供应商”中的代码"],
        format: "0",
        width: 13,
        working: true,
        spill: `LET(sums,${figures},has,ISNUMBER(sums)*(sums>0),IFERROR(INDEX(${sorted},SEQUENCE(${RANKED})),""))`,
      },
      name: {
        label: ["Supplier", "供应商"],
        words: true,
        formula: 'IF([@id]="","",INDEX([suppliers.id..name],[@id],2))',
      },
      amount: {
        ...FIGURES.cost,
        label,
        formula: after("[imports.cost:total]", `IF([@id]="","",INDEX(${figures},[@id]))`),
      },
    },
  };
}

export const rankings: readonly Block[] = [
  { heading: ["Whose verified figures would save the most", "哪些供应商的数据经核查后节省最多"] },
  note([
    "Their actual figures are typed, but not verified.",
    "这些供应商的实际值已填写，但尚未核查。",
  ]),
  ranking("toVerify", "unverified", ["Saving if verified", "核查后可节省"]),
  { heading: ["Whom to ask for figures", "应向哪些供应商索取数据"] },
  note([
    "No actual figures are typed for these lines, so their saving is unknown. It cannot exceed their cost.",
    "这些行尚未填写实际值，节省额未知，但不会超过其费用。",
  ]),
  ranking("toAsk", "unknown", ["Cost at default values", "按默认值的费用"]),
];
