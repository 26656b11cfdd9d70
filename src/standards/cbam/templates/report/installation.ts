import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  choice,
  date,
  hint,
  ifReady,
  numbered,
  prose,
  required,
  text,
  words,
} from "../../../../sheets/form";
import { FIRST_YEAR, countries, routes } from "../../definitive/tables";
import { categoryNames, categoryTable, routeNames } from "./categories";
import { type Sizes, LABELS, STATUS, badId, figure, verdict } from "./columns";

export const IDENTITY = {
  operator: text(["Name of the operator", "运营者名称"]),
  operatorNumber: text(["Operator's registration number", "运营者注册号"]),
  localName: text(["Name of the installation (optional)", "设施名称（可选）"]),
  name: required(text(["Name of the installation (English name)", "设施名称（英文）"])),
  registryId: text(["Installation identifier in the CBAM Registry", "CBAM 登记系统中的设施编号"]),
  street: text(["Street, Number", "街道、门牌号"]),
  activity: text(["Economic activity", "经济活动"]),
  postCode: text(["Post code", "邮政编码"]),
  poBox: text(["P.O. Box", "邮政信箱"]),
  city: text(["City", "城市"]),
  country: required(text(LABELS.country)),
  unlocode: text(["UNLOCODE", "联合国口岸及地点代码"]),
  latitude: text(["Coordinates of the main emission source (latitude)", "主要排放源坐标（纬度）"]),
  longitude: text([
    "Coordinates of the main emission source (longitude)",
    "主要排放源坐标（经度）",
  ]),
  representative: text(["Name of authorized representative", "授权代表姓名"]),
  email: text(["Email", "电子邮箱"]),
  telephone: text(["Telephone", "电话"]),
};

export const VERIFIER = {
  verifier: text(["Company Name", "核查机构名称"]),
  verifierAddress: text(["Address", "地址"]),
  verifierRepresentative: text(["Authorised representative", "授权代表"]),
  accreditationState: text(["Accreditation Member State", "认可成员国"]),
  accreditationBody: text(["Name of the national accreditation body", "国家认可机构名称"]),
  accreditationNumber: text(["Registration number", "认可注册号"]),
};

export const PLAN = {
  planProcesses: prose(["Production processes and routes", "生产工序和路线"], 2),
  planGoods: prose(["The five main goods", "五种主要商品"], 2),
  planFuels: prose(["The five main fuels", "五种主要燃料"], 2),
  planMaterials: prose(["The five main materials", "五种主要物料"], 2),
};

export const PERIOD: Label = ["Reporting period", "报告期"];

export const DATES = { start: ["Start", "开始日期"], end: ["End", "结束日期"] } as const;

export function benchmarkRoutes(): string[] {
  return routes.rows().map(({ label }) => label.en);
}

export function countryCodes(): string[] {
  return countries.rows().map(({ id }) => id);
}

function period(): Block {
  const early: Label = [`These rules apply from ${FIRST_YEAR}`, `本规则自 ${FIRST_YEAR} 年起适用`];
  const isPart = "OR([start]<>DATE([year],1,1),[end]<>DATE([year],12,31))";
  const day = (label: Label): Field => ({ ...required(date(label)), nextYear: "advance" });
  const doubts = [
    [`IF([year]<>"",[year]<${FIRST_YEAR})`, early],
    [`IF(COUNT([start],[end])=2,${isPart})`, ["Not a calendar year", "不是一个日历年"]],
  ] as const;
  const year = figure(["Year", "年度"], 'IF(ISNUMBER([end]),YEAR([end]),"")', "", "0");
  return { fields: { start: day(DATES.start), end: { ...day(DATES.end), doubts }, year } };
}

/** The ID of a table's one line, which other tables then need not name. */
function onlyLine(table: string, [en, zh]: readonly [string, string]): Field {
  const id = `XLOOKUP([!ready],[${table}.status],[${table}.id],"–")&""`;
  return words(
    [`${en} of rows that name none`, `未注明的行所属的${zh}`],
    `IF([${table}!lines]=1,${id},"–")`,
  );
}

export function installationSheet(sizes: Sizes): FormSheet {
  const [id, category] = [text(LABELS.id, 7), choice(LABELS.category, categoryNames(), 26)];
  const routeColumns = [1, 2, 3, 4, 5, 6].map(
    (at) => [`route${at}`, choice([`Route ${at}`, `路线 ${at}`], routeNames(), 14)] as const,
  );
  const found = 'IF([@chain.doubt]<>"",[@chain.doubt],IF([@chain.gap]<>"",[@chain.gap],"✓"))';
  const precursors: Block[] = [
    { heading: LABELS.bought },
    hint([
      "The CBAM goods that you buy to make yours, such as wire rod for bolts. One row per CN code; its suppliers and years are lots in E_PurchPrec.",
      "为生产本厂商品而外购的 CBAM 商品，例如制造螺栓用的盘条。每个 CN 编码一行；不同供应商和年份作为批次填入 E_PurchPrec。",
    ]),
    {
      table: "precursors",
      requiredIf: 'COUNTIF([chain.lacking],"yes")',
      rows: numbered("PP", sizes.precursors),
      columns: {
        id,
        category: required(category),
        country: choice(["Country code", "国家（地区）代码"], countryCodes(), 12),
        route: choice(LABELS.route, routeNames(), 22),
        name: text(LABELS.name, 20),
      },
      faults: [badId("precursors")],
    },
    { fields: { only_precursor: onlyLine("precursors", LABELS.precursor) }, working: true },
  ];
  return {
    name: "A_InstData",
    title: ["A. General information, processes and precursors", "A. 基本信息、生产工序和外购前体"],
    step: [
      "Name the period, the plant, its processes and precursors.",
      "填写报告期、设施、工序和前体。",
    ],
    blocks: [
      { heading: PERIOD },
      period(),
      { heading: ["About the installation", "设施信息"] },
      { fields: IDENTITY },
      { heading: ["Verifier", "核查机构"] },
      { fields: VERIFIER },
      { heading: ["Summary of the monitoring plan", "监测计划摘要"] },
      { fields: PLAN },
      { heading: ["Aggregated goods categories", "综合商品类别"] },
      hint(["Optional: it names each category's routes.", "可选填：用于注明各类别的生产路线。"]),
      {
        table: "goods",
        rows: numbered("G", sizes.processes),
        columns: { id, category, ...Object.fromEntries(routeColumns) },
      },
      { heading: ["Relevant production processes", "相关生产工序"] },
      hint([
        "One process per CN code, over all its routes. Metal goods that differ only in size or shape share one, as do strengths of one fertiliser. Leave out plating, cutting, welding and finishing of steel products. Sinter's electricity counts, so a steelworks keeps it as a process of its own.",
        "每个 CN 编码设一个工序，涵盖其全部路线。仅尺寸或形状不同的金属商品、仅浓度不同的同种化肥共用一个工序。钢铁制品的镀覆、切割、焊接和精整不计入。烧结矿的用电须计入，因此钢厂应将其单列为一个工序。",
      ]),
      {
        table: "processes",
        required: true,
        rows: numbered("P", sizes.processes),
        columns: {
          id,
          category: required(category),
          included: text(["Included goods categories", "所含商品类别"], 22),
          name: text(LABELS.name, 22),
          cn: text(["CN code, if not its first product's", "CN 编码（与首个产品不同时填）"], 14),
          route: choice(LABELS.benchmarkRoute, benchmarkRoutes(), 22),
          status: STATUS,
          check: verdict(ifReady(found)),
        },
        faults: [badId("processes")],
      },
      { fields: { only_process: onlyLine("processes", LABELS.process) }, working: true },
      ...(sizes.precursors > 0 ? precursors : []),
      { heading: ["For reference", "供参考"], working: true },
      categoryTable(),
    ],
  };
}
