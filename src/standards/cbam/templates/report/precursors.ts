import {
  type Block,
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  countFor,
  factor,
  firstOf,
  firstWarning,
  grouped,
  guarded,
  hint,
  ifReady,
  lookUp,
  orMark,
  prose,
  required,
  text,
  totalFor,
  warning,
  whole,
  words,
  working,
} from "../../../../sheets/form";
import { FIRST_YEAR } from "../../definitive/tables";
import { QUALITY } from "./balances";
import { IRRELEVANT, allocatedMass, ofCategory } from "./categories";
import { FIGURES, type Figure, eachFigure } from "./chain";
import {
  type Sizes,
  LABELS,
  NOT_GIVEN,
  PRECURSOR,
  PROCESS,
  STATUS,
  digitsOf,
  figure,
  ifId,
  ofProcess,
  ownTotal,
  specific,
  unlessMarked,
  verdict,
} from "./columns";
import { countryCodes } from "./installation";

export const LOT_SOURCES = ["Verified", "Default", "Measured", "Unknown"] as const;

const PURCHASED: Label = ["(a) Total purchased levels", "(a) 外购量"];
const CONSUMED: Label = ["(b) Consumed in 'production processes'", "(b) 用于生产工序"];
const OTHER_USE: Label = ["(c) Consumed for other purposes", "(c) 其他用途"];
const ORIGIN: Label = ["Origin", "原产地"];
const YEAR: Label = ["Year", "生产年份"];
const IS_DEFAULT = '[@source]="Default"';
const SEE_MISSING = warning(["SEE missing", "缺少 SEE"]);

function ofPrecursor(column: string, key = "[@owner]"): string {
  return lookUp(key, "averages.id", column);
}

/** Only the figures that the rules from 2026 ask for are handed in. */
function perTonne(id: Figure, formula: string): Column {
  const isOfficial = ["direct", "indirect", "sefa"].includes(id);
  return { ...specific(LABELS[id], formula, FIGURES[id].perTonne), working: !isOfficial };
}

function lotFigure(id: Figure): Column {
  const orDefault = (name: string, lacking: string): string =>
    `IF([@${id}]<>"",[@${id}],IF(AND(${IS_DEFAULT},[@code]<>"",[@place]<>"",[@made]<>""),${name}([@code],[@place],[@made],"Value"),${lacking}))`;
  const indirect = [
    [`AND(${IS_DEFAULT},[@direct]="")`, "0"],
    ['[@indirect]<>""', "[@indirect]"],
    ['[@counted]<>"yes"', "0"],
    ["ISNUMBER([@allIndirectUsed])", "[@allIndirectUsed]"],
    [IS_DEFAULT, "0"],
  ] as const;
  const formulas = {
    direct: orDefault("CBAM.DEFAULT_VALUE", SEE_MISSING),
    indirect: firstOf(indirect, SEE_MISSING),
    sefa: orDefault("CBAM.SEFA_DEFAULT", warning(["SEFA missing", "缺少 SEFA"])),
    allIndirect: `IF(AND([@electricity]<>"",OR([@factor]<>"",[@electricity]=0)),[@electricity]*[@factor],${NOT_GIVEN})`,
    electricity: `IF([@electricity]="",${NOT_GIVEN},[@electricity])`,
    defaultPart: `IF(${IS_DEFAULT},[@directUsed],0)`,
  };
  return perTonne(id, formulas[id]);
}

function lotChecks(): Record<string, Column> {
  const ofDefault = firstWarning([
    ['[@code]=""', ["Default: CN code missing", "默认值：缺少 CN 编码"]],
    ['[@place]=""', ["Default: origin missing", "默认值：缺少原产地"]],
    ["COUNT([@direct],[@sefa])", ["Default typed over", "默认值被手填值取代"]],
  ]);
  const ofActual = firstWarning([
    ['[@source]<>"Verified"', ["Not verified", "未经核查"]],
    ["[@directUsed]=0", ["SEE is 0", "SEE 为 0"]],
    ['AND([@counted]<>"yes",[@indirect]="")', ["Indirect: 0 if none", "间接排放没有则填 0"]],
  ]);
  const clash = 'SUMPRODUCT(([lots.code]<>"")*(([lots.code]=[@code])<>([lots.owner]=[@owner])))';
  const others = [
    [
      "COUNT([@directUsed..sefaUsed],[@weight])<4",
      ["Check its SEE and SEFA", "请核对 SEE 和 SEFA"],
    ],
    // Our thresholds.
    ["OR([@mass]>30000000,MAX([@direct..electricity])>50,[@factor]>1.5)", LABELS.tooMuch],
    [`IF([@code]<>"",${clash})`, ["One precursor per code", "每个编码对应一种前体"]],
  ] as const;
  return {
    remark: verdict(`IF(${IS_DEFAULT},${ofDefault},${ofActual})`, ["Remark", "提示"]),
    status: STATUS,
    check: verdict(`IF([@remark]<>"",[@remark],${firstWarning(others, '"✓"')})`),
  };
}

function lotTable(rows: number): Block {
  // An exempt origin keeps its mass in the average and counts as 0.
  const weight = "[@mass]*CBAM.PRECURSOR_AVERAGE(1,1,[@place])";
  const reported = (id: Figure): Column => ({ ...factor(LABELS[id], "tCO2e/t"), working: true });
  return {
    table: "lots",
    requiredIf: "[precursors!lines]",
    rows,
    columns: guarded(ifReady, {
      precursor: PRECURSOR.pick,
      cn: text(LABELS.cn, 12),
      mass: required(amount(PURCHASED, "t", 13)),
      source: required(choice(["Source", "数据来源"], LOT_SOURCES, 10)),
      installation: text(["Supplying installation", "供货设施"], 18),
      ...working({
        origin: choice(ORIGIN, countryCodes(), 11),
        year: { ...whole(YEAR, FIRST_YEAR), format: "0", width: 8 },
        other: amount(OTHER_USE, "t", 11),
      }),
      ...grouped(["As the supplier reports it", "供应商报告的数值"], {
        direct: reported("direct"),
        indirect: reported("indirect"),
        sefa: reported("sefa"),
        electricity: factor(["Specific electricity consumption", "单位电耗"], "MWh/t", 13),
        factor: factor(["Electricity emission factor", "电力排放因子"], "tCO2/MWh"),
      }),
      ...grouped(LABELS.used, {
        owner: PRECURSOR.owner,
        place: words(ORIGIN, `IF([@origin]="",${ofPrecursor("country")},[@origin])`, 12),
        made: figure(YEAR, 'IF([@year]="",[year],[@year])', "", "0"),
        ...eachFigure(lotFigure, "Used"),
      }),
      ...working({
        code: words(LABELS.cn, digitsOf("[@cn]"), 12),
        counted: words(LABELS.counted, ofPrecursor("counted"), 12),
        weight: figure(["Mass, unless exempt", "非豁免的质量"], weight),
      }),
      ...lotChecks(),
    }),
    faults: [PRECURSOR.fault],
  };
}

function useTable(rows: number): Block {
  const key = '[@precursor]&""';
  const of = (column: string): string => ofPrecursor(column, "[@giver]");
  const embedded = (id: Figure): Column => {
    const [{ label, unit, mark }, mass] = [FIGURES[id], id === "sefa" ? "[@allocated]" : "[@used]"];
    return figure(label, `IF(${mass}=0,0,${orMark(`${mass}*${of(id)}`, mark)})`, unit);
  };
  const used = `IF([@mass]="",${orMark(`${of("purchased")}-${of("other")}`)},[@mass])`;
  const isShared = `${countFor("[@precursor]", "uses.precursor")}>1`;
  const doubts = [["N([@used])<=0", ["Nothing is consumed", "没有消耗量"]], IRRELEVANT] as const;
  return {
    table: "uses",
    requiredIf: "[lots!lines]",
    rows,
    columns: guarded(ifReady, {
      precursor: required(choice(LABELS.precursor, { from: "precursors.id" }, 11)),
      process: PROCESS.pick,
      mass: { ...amount(["Mass, if not all", "质量（非全部时填）"], "t", 13), working: true },
      used: figure(CONSUMED, used),
      byDefault: words(LABELS.byDefault, 'IF([@mass]="","b = a − c","")', 12),
      owner: PROCESS.owner,
      ...working({
        giver: words(LABELS.precursor, key, 12),
        into: words(["Category of the process", "工序的类别"], ofProcess("category"), 12),
        from: words(["Category of the precursor", "前体的类别"], of("category"), 12),
        allocated: figure(["For free allocation", "用于免费配额"], allocatedMass("[@used]")),
      }),
      ...grouped(["Embedded in it", "其中隐含的"], working(eachFigure(embedded))),
      status: STATUS,
      check: verdict(firstWarning(doubts, '"✓"')),
    }),
    faults: [
      [`${countFor(key, "averages.id")}=0`, LABELS.noSuchId],
      PROCESS.fault,
      [`AND([@mass]="",${isShared})`, ["Mass missing", "缺少质量"]],
    ],
  };
}

function averageTable(rows: number): Block {
  const repeated = (label: Label, id: string): Column =>
    words(label, ifReady(`[@precursors.${id}]&""`, "precursors"), 12);
  const average = (id: Figure): Column => {
    const { mark } = FIGURES[id];
    const mean = `SUMPRODUCT(--([lots.owner]=[@id]),[lots.weight],[lots.${id}Used])/[@purchased]`;
    return perTonne(id, ifId(unlessMarked("lots", `${id}Used`, mark, orMark(mean, mark))));
  };
  const control = orMark("ROUND([@purchased]-[@consumed]-[@other],3)");
  const doubts = [
    ["N([@purchased])=0", ["Its lots are missing or unfinished", "其批次缺失或未填完"]],
    ["AND([@consumed]=0,[@control]<>0)", ["Bought, but used in no process", "已外购，但未使用"]],
    ["[@control]<>0", ["Control is not 0", "校核值不为 0"]],
  ] as const;
  return {
    table: "averages",
    rows,
    columns: {
      id: repeated(LABELS.id, "id"),
      name: repeated(LABELS.name, "name"),
      purchased: figure(PURCHASED, ifId(ownTotal("lots", "mass"))),
      consumed: figure(CONSUMED, ifId(totalFor("[@id]", "uses.giver", "used"))),
      other: figure(OTHER_USE, ifId(ownTotal("lots", "other"))),
      control: figure(["(d) Control", "(d) 校核"], ifId(control), "a − b − c"),
      ...grouped(["Average of the lots, by mass", "各批次按质量加权的平均值"], eachFigure(average)),
      ...working({
        country: repeated(LABELS.country, "country"),
        category: repeated(LABELS.category, "category"),
        counted: words(LABELS.counted, ifId(ofCategory("[@category]", "counted")), 12),
      }),
      check: verdict(ifId(firstWarning(doubts, '"✓"'))),
    },
  };
}

export function precursorSheet(sizes: Sizes): FormSheet {
  return {
    name: "E_PurchPrec",
    title: ["E. Purchased precursors", "E. 外购前体"],
    step: ["Give each precursor's lots, and who consumes it.", "填写各前体的批次及消耗它的工序。"],
    blocks: [
      { heading: ["Lots", "批次"] },
      hint([
        "A row for each supplying installation and year. A blank origin or year takes that of A_InstData. For a default value or an exempt origin, choose Default, give the CN code and leave the supplier's figures blank: the default total, with its mark-up, enters as direct. Where no SEE (indirect) is reported, cement, fertilisers and sinter take consumption × factor.",
        "每个供货设施、每个年份一行。原产地或年份留空时取 A_InstData 中的值。采用默认值或原产地获豁免时，请选 Default、填写 CN 编码，供应商数值留空：含上浮的默认总值按直接排放计入。未报告间接排放时，水泥、化肥和烧结矿按电耗 × 因子计算。",
      ]),
      lotTable(sizes.lots),
      { fields: { justification: prose(QUALITY.defaultsReason.label, 2) } },
      { heading: ["Consumed in production processes", "用于生产工序的数量"] },
      hint([
        "Choose the precursor. A blank mass is all that was bought, less other purposes.",
        "请选择前体。质量留空时取全部外购量减去其他用途。",
      ]),
      useTable(sizes.lots),
      { heading: ["Summary of the purchased precursors", "外购前体汇总"] },
      averageTable(sizes.precursors),
    ],
  };
}
