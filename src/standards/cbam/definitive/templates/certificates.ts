/** What must be held at each quarter's end and surrendered, against what was bought. */
import {
  type Block,
  type Column,
  type Field,
  type FormSheet,
  type Label,
  WARNING_LOOK,
  date,
  grouped,
  hint,
  ifReady,
  note,
  quoted,
  required,
  result,
  text,
  warning,
  whole,
} from "../../../../sheets/form";
import { HOLDING_FROM } from "../holding";
import { FIRST_YEAR } from "../tables";
import { DAY, FIGURES, RULES, WHOLE, headed, ifSound, price, unsure } from "./shared";

const HOLDING =
  "CBAM.HOLDING([imports.code],[imports.origin],[imports.mass],[imports.date],[year],[imports.rate],[imports.returned])";
const NO_HOLDING: Label = ["none required", "无须持有"];

/** The first cell of the call's row of labels. It holds the call's error, or what stands for it. */
const ANCHOR = "[holding!header]";

function count(label: Label, more: Partial<Column> = {}): Column {
  return { label, format: WHOLE, width: 13, ...more };
}

/** Blank in a year without a holding. The call leaves its rows empty when it gives no table. */
function ofQuarter(formula: string): string {
  return `IF(ISNUMBER([@required]),${formula},IF([required]=0,"",[required]))`;
}

const holding: Block = {
  table: "holding",
  rows: 4,
  columns: {
    quarter: {
      label: ["Quarter", "季度"],
      width: 14,
      words: true,
      labelled: true,
      spill: ifSound(`IF([year]<${HOLDING_FROM},${quoted(NO_HOLDING)},${HOLDING})`),
    },
    date: { label: ["Hold by", "持有截止日"], format: DAY, width: 12, spilled: true },
    ...grouped(["Since January", "自 1 月累计"], {
      counted: { ...FIGURES.mass, label: ["Mass counted", "计入的净重"], spilled: true },
      basis: {
        ...FIGURES.emissions,
        label: ["Basis (our reading)", "基数（本产品的理解）"],
        spilled: true,
      },
    }),
    ...grouped(["Certificates to hold", "须持有的证书"], {
      required: count(["Required (grace unconfirmed)", "须持有（宽限期未经确认）"], {
        spilled: true,
      }),
      withoutGrace: count(["Without grace", "不计宽限期"], {
        spilled: true,
        shade: { when: "[@withoutGrace]>[@required]", style: WARNING_LOOK },
      }),
    }),
    rules: RULES,
    held: count(["Held on that day", "当日持有"], {
      formula: ofQuarter(
        'IF([purchases!unfinished]>0,[!incomplete],SUMIF([purchases.date],"<"&[@date]+1,[purchases.number]))',
      ),
    }),
    shortfall: count(["Shortfall", "缺口"], {
      formula: "IF(ISNUMBER([@held]),MAX(0,[@required]-[@held]),[@held])",
      shade: { when: "N([@shortfall])>0", style: WARNING_LOOK },
    }),
    cost: {
      ...FIGURES.cost,
      label: ["Its cost at the assumed price", "按假设价格计的费用"],
      width: 16,
      formula: `IF(N([@shortfall])=0,[@shortfall],IF([assumedPrice]="",${warning(["assume a price", "请填写假设价格"])},[@shortfall]*[assumedPrice]))`,
    },
  },
};

function position(label: Label, item: string, format: string, more: Partial<Field> = {}): Field {
  const call = `CBAM.POSITION([year],[certificates],[required],[purchases.date],[purchases.number],[purchases.price],[verdict],"${item}")`;
  return { label, format, ...more, formula: `IF([settled]=[!ready],${call},[settled])` };
}

const EUROS = "#,##0.00";

/** The copy to hand in has no notes, so a label too says what is not yet law. */
const year: Record<string, Field> = {
  toSurrender: position(
    ["To surrender (draft rounding)", "应清缴（取整依据草案）"],
    "To surrender",
    WHOLE,
    {
      headline: true,
      note: unsure("draft", ["the total is rounded half up.", "合计四舍五入取整。"]),
    },
  ),
  surrenderBy: position(["Surrender by", "清缴截止日"], "Surrender by", DAY),
  bought: position(["Bought", "已购买"], "Bought", WHOLE),
  paid: position(["Paid", "已支付"], "Paid", EUROS, { unit: "EUR" }),
  fees: position(["Fees (adopted text)", "手续费（依据已通过的文本）"], "Fees", EUROS, {
    unit: "EUR",
    note: unsure("adopted", ["EUR 0.05 a certificate.", "每张证书 0.05 欧元。"]),
  }),
  toBuy: position(["To buy before the surrender", "清缴前还须购买"], "To buy", WHOLE),
  excess: position(["Excess", "多余"], "Excess", WHOLE),
  repurchasable: position(
    ["Of these, repurchasable (unconfirmed)", "其中可申请回购（未经确认）"],
    "Repurchasable",
    WHOLE,
    {
      note: [
        `At the price paid. The limit is our reading; that ${FIRST_YEAR} has none is unconfirmed.`,
        `按购买价格回购。上限为本产品的理解；${FIRST_YEAR} 年度不设上限未经确认。`,
      ],
    },
  ),
  requestBy: position(["Request repurchase by", "回购申请截止日"], "Request by", DAY, {
    note: unsure("adopted", ["one request for each year.", "每个年度只能申请一次。"]),
  }),
  cancellation: position(["First cancellation", "首次注销日"], "First cancellation", DAY, {
    note: ["What is left is cancelled without payment.", "剩余证书将被无偿注销。"],
  }),
};

const steps: Record<string, Field> = {
  required: {
    label: ["Required at the year's end", "年末须持有"],
    format: WHOLE,
    formula: ifSound(
      `IF([year]<${HOLDING_FROM},0,IF(ISERROR(${ANCHOR}),[!incomplete],[holding.required:4]))`,
    ),
    doubts: [
      [
        `ISERROR(${ANCHOR})`,
        ["a line is refused: see the error under Quarter", "有一行被拒绝：见“季度”下方的错误值"],
      ],
    ],
  },
  settled: {
    label: ["Inputs of the surrender", "清缴所需的输入"],
    formula: ifSound(
      "IF(AND(COUNT([required],[certificates])=2,[purchases!unfinished]=0),[!ready],[!incomplete])",
    ),
  },
};

function purchases(rows: number): Block {
  const isOutside = `OR([@date]<MAX(DATE(${HOLDING_FROM},2,1),DATE([year]-1,1,1)),[@date]>=DATE([year]+1,10,1))`;
  return {
    table: "purchases",
    rows,
    columns: {
      date: required(date(["Date", "日期"])),
      number: {
        ...required(whole(["Number", "数量"], 1)),
        format: WHOLE,
        width: 12,
        total: true,
      },
      price: { ...required(price(["Price", "单价"])), unit: "EUR", width: 12 },
      reference: { ...text(["Reference", "编号"], 13), nextYear: "clear" },
      paid: {
        ...result(["Paid", "金额"], "EUR", ifReady("[@number]*[@price]"), EUROS),
        total: true,
      },
    },
    faults: [
      [isOutside, ["check the date", "请检查日期"]],
      ["OR([@number]<1,MOD([@number],1)>0)", ["whole, from 1", "须为正整数"]],
      ["OR([@price]=0,[@price]>1000)", ["price of one?", "是单价吗？"]],
    ],
  };
}

export function certificatesSheet(rows: number): FormSheet {
  return {
    name: "Certificates",
    title: headed("Certificates", "证书"),
    step: [
      "Record the certificates that you buy for this year, and see what is still to buy.",
      "记录为本年度购买的证书，查看还须购买的数量。",
    ],
    blocks: [
      { heading: ["To hold at each quarter's end", "各季度末须持有的证书"] },
      note([
        `From ${HOLDING_FROM} the account must cover half the basis: the emissions imported since January, at default values without mark-up, less free allocation. It binds from the quarter after 50 t is exceeded. That this grace starts again every year is unconfirmed: "Without grace" is the safe figure.`,
        `${HOLDING_FROM} 年起，账户须持有基数的一半。基数为自 1 月起进口的排放量，按未上浮的默认值计并减去免费配额。该义务自超过 50 吨的下一季度起适用。宽限期是否每年重新计算未经确认，“不计宽限期”是稳妥的数值。`,
      ]),
      holding,
      { fields: steps, working: true },
      { heading: ["The year's surrender", "年度清缴"] },
      { fields: year },
      { heading: ["Purchases for this year", "为本年度购买的证书"] },
      hint([
        "Whole certificates (adopted, not yet seen in the Official Journal), bought from January of the year before to the surrender, and not before 1 February 2027. Leave out those meant for another year.",
        "证书按整张购买（已通过，尚未见于《欧盟官方公报》），购买日自上一年 1 月至清缴日，且不早于 2027 年 2 月 1 日。为其他年度购买的证书请勿填入。",
      ]),
      purchases(rows),
    ],
  };
}
