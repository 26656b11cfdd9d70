import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  ifFilled,
} from "../../../../sheets/form";
import { FIRST_YEAR, countries, routes } from "../../definitive/tables";
import { categoryNames, routeNames } from "./categories";
import { ID, LABELS, numbered, required, typed } from "./columns";
import { type Say, checkColumn, firstFinding, lacksNumber, repeatedId } from "./joins";

function text(en: string, zh: string, lines?: number): Field {
  return { label: [en, zh], input: "text", lines };
}

export const IDENTITY = {
  operator: text("Name of the operator", "运营者名称"),
  operatorNumber: text("Operator's registration number", "运营者注册号"),
  localName: text("Name of the installation (optional)", "设施名称（可选）"),
  name: text("Name of the installation (English name)", "设施名称（英文）"),
  registryId: text("Installation identifier in the CBAM Registry", "CBAM 登记系统中的设施编号"),
  street: text("Street, Number", "街道、门牌号"),
  activity: text("Economic activity", "经济活动"),
  postCode: text("Post code", "邮政编码"),
  poBox: text("P.O. Box", "邮政信箱"),
  city: text("City", "城市"),
  country: text(...LABELS.country),
  unlocode: text("UNLOCODE", "联合国口岸及地点代码"),
  latitude: text("Coordinates of the main emission source (latitude)", "主要排放源坐标（纬度）"),
  longitude: text("Coordinates of the main emission source (longitude)", "主要排放源坐标（经度）"),
  representative: text("Name of authorized representative", "授权代表姓名"),
  email: text("Email", "电子邮箱"),
  telephone: text("Telephone", "电话"),
};

export const VERIFIER = {
  verifier: text("Company Name", "核查机构名称"),
  verifierAddress: text("Address", "地址"),
  verifierRepresentative: text("Authorised representative", "授权代表"),
  accreditationState: text("Accreditation Member State", "认可成员国"),
  accreditationBody: text("Name of the national accreditation body", "国家认可机构名称"),
  accreditationNumber: text("Registration number", "认可注册号"),
};

export const PLAN = {
  planProcesses: text("Production processes and routes", "生产工序和路线", 2),
  planGoods: text("The five main goods", "五种主要商品", 2),
  planFuels: text("The five main fuels", "五种主要燃料", 2),
  planMaterials: text("The five main materials", "五种主要物料", 2),
};

export const PERIOD: Label = ["Reporting period", "报告期"];

/** Whether each process also makes goods of other categories, and so is a joint one. */
export const IS_JOINT =
  '([processes.included]<>"")*([processes.included]<>"Only direct production")';

export function benchmarkRoutes(): string[] {
  return routes.rows().map(({ label }) => label.en);
}

export function countryCodes(): string[] {
  return countries.rows().map(({ id }) => id);
}

function period(say: Say): Block {
  const check = firstFinding(say, [
    [
      `[year]<${FIRST_YEAR}`,
      [`These rules apply from ${FIRST_YEAR}`, `本规则自 ${FIRST_YEAR} 年起适用`],
    ],
    [
      "OR([start]<>DATE([year],1,1),[end]<>DATE([year],12,31))",
      ["Not a calendar year", "不是一个日历年"],
    ],
  ]);
  return {
    fields: {
      start: { label: ["Start", "开始日期"], input: "date" },
      end: { label: ["End", "结束日期"], input: "date" },
      year: { label: ["Year", "年度"], format: "0", formula: ifFilled(["[end]"], "YEAR([end])") },
      periodCheck: {
        label: LABELS.check,
        words: true,
        formula: ifFilled(["[start]", "[end]"], check),
      },
    },
  };
}

function goodsTable(rows: number): Block {
  const routeColumns = [1, 2, 3, 4, 5, 6].map((at) => {
    const column = typed([`Route ${at}`, `路线 ${at}`], 18, routeNames());
    return [`route${at}`, column] as const;
  });
  return {
    table: "goods",
    rows: numbered("G", rows),
    columns: {
      id: ID,
      category: typed(LABELS.category, 32, categoryNames()),
      ...Object.fromEntries(routeColumns),
    },
  };
}

function processTable(say: Say, rows: number): Block {
  const hidesSinter = 'ISNUMBER(SEARCH("sinter",[processes.included]))*([results.counted]="no")';
  return {
    table: "processes",
    rows: numbered("P", rows),
    columns: {
      id: ID,
      category: required(typed(LABELS.category, 32, categoryNames())),
      included: typed(["Included goods categories", "所含商品类别"], 22),
      name: typed(LABELS.name, 22),
      cn: typed(LABELS.cn, 12),
      route: typed(LABELS.benchmarkRoute, 24, benchmarkRoutes()),
      check: checkColumn(
        say,
        "processes",
        [
          repeatedId("processes"),
          lacksNumber("[results.level]", ["Production is missing", "缺少产量"]),
          ["[results.level]=0", ["No production", "产量为 0"]],
          lacksNumber("[results.attributed]", ["Needs one row of DirEm*", "须有且仅有一行 DirEm*"]),
          lacksNumber("[results.attributedIndirect]", ["Electricity is missing", "缺少用电数据"]),
          [hidesSinter, ["Give sinter its own process", "烧结矿应单列工序"]],
          lacksNumber("[chain.benchmark]", [
            "Check CN code, route, year",
            "请核对编码、路线和年度",
          ]),
          lacksNumber("[results.units]", ["Content is missing", "缺少熟料或氮含量"]),
          lacksNumber("[results.direct]+[results.indirect]", [
            "Check precursors and flows",
            "请核对前体和物料流",
          ]),
          lacksNumber("[chain.intermediates]", ["List its intermediate goods", "请列出中间产品"]),
        ],
        28,
      ),
    },
  };
}

function precursorTable(rows: number): Block {
  return {
    table: "precursors",
    rows: numbered("PP", rows),
    columns: {
      id: ID,
      category: required(typed(LABELS.category, 32, categoryNames())),
      country: typed(["Country code", "国家（地区）代码"], 12, countryCodes()),
      route: typed(LABELS.route, 22, routeNames()),
      name: typed(LABELS.name, 20),
    },
  };
}

export function installationSheet(
  say: Say,
  sizes: Record<"processes" | "precursors", number>,
): FormSheet {
  return {
    name: "A_InstData",
    title: [
      "A. General information, production processes and purchased precursors",
      "A. 基本信息、生产工序和外购前体",
    ],
    blocks: [
      { heading: PERIOD },
      period(say),
      { heading: ["About the installation", "设施信息"] },
      { fields: IDENTITY },
      { heading: ["Verifier", "核查机构"] },
      { fields: VERIFIER },
      { heading: ["Summary of the monitoring plan", "监测计划摘要"] },
      { fields: PLAN },
      { heading: ["Aggregated goods categories", "综合商品类别"] },
      goodsTable(sizes.processes),
      { heading: ["Relevant production processes", "相关生产工序"] },
      {
        note: [
          "One process per CN code, over all its routes. Metal goods that differ only in size or shape share one, as do strengths of one fertiliser. A blank CN code takes that of the process's first product. Leave out plating, cutting, welding and finishing of steel products. Sinter's electricity counts, so a steelworks keeps it as a process of its own.",
          "每个 CN 编码设一个工序，涵盖其全部路线。仅尺寸或形状不同的金属商品、仅浓度不同的同种化肥共用一个工序。CN 编码留空时取该工序第一个产品的编码。钢铁制品的镀覆、切割、焊接和精整不计入。烧结矿的用电须计入，因此钢厂应将其单列为一个工序。",
        ],
      },
      processTable(say, sizes.processes),
      { heading: ["Purchased precursors", "外购前体"] },
      {
        note: [
          "One row per CN code. Its suppliers and years are lots in E_PurchPrec.",
          "每个 CN 编码一行；不同供应商和年份作为批次填入 E_PurchPrec。",
        ],
      },
      precursorTable(sizes.precursors),
    ],
  };
}
