import type { Block, Column, FormSheet } from "../../../../sheets/form";
import { LABELS, factor, pick, share, typed } from "./columns";
import { type Say, checkColumn, idsOf, isRepeated, unknownId } from "./joins";

function percent(en: string, zh: string): Column {
  return { ...share([en, zh], 12), format: "0.0##%" };
}

export const METAL_PARAMETERS = {
  reducingAgent: typed(["Main reducing agent", "主要还原剂"], 15),
  millNumber: typed(["Steel mill identification number", "钢厂识别号"], 14),
  manganese: percent("% Mn", "锰含量"),
  chromium: percent("% Cr", "铬含量"),
  nickel: percent("% Ni", "镍含量"),
  otherAlloys: percent("% other alloys", "其他合金含量"),
  carbon: percent("% carbon", "碳含量"),
  steelScrap: factor(["t scrap per t steel", "每吨钢的废钢用量"]),
  otherMaterials: percent("% other materials", "其他材料含量"),
  preConsumerScrap: percent("% pre-consumer scrap", "消费前废料比例"),
  aluminiumScrap: factor(["t scrap per t aluminium", "每吨铝的废铝用量"], undefined, 11),
  nonAluminium: percent("% non-aluminium elements", "非铝元素含量"),
};

export const MINERAL_PARAMETERS = {
  clinkerFactor: percent("Clinker factor", "熟料系数"),
  calcined: typed(["Calcined or not", "是否煅烧"], 14, ["Calcined", "Not calcined"]),
  concentration: { ...percent("Concentration, if hydrous solution", "水溶液浓度"), width: 15 },
  nitricAcid: percent("% nitric acid", "硝酸含量"),
  urea: percent("% urea", "尿素含量"),
  nitrogen: percent("% N contained", "含氮量"),
  ammonium: percent("% N as ammonium", "铵态氮"),
  nitrate: percent("% N as nitrate", "硝态氮"),
  ureaNitrogen: percent("% N as urea", "尿素态氮"),
  organic: percent("% N in other (organic) forms", "其他（有机）形态氮"),
};

const TABLES: Record<string, Record<string, Column>> = {
  metals: METAL_PARAMETERS,
  minerals: MINERAL_PARAMETERS,
};

function described(table: string, id: string, { label, input }: Column): string {
  const cells = `[${table}.${id}]`;
  const value = input === "percent" ? `IFERROR(ROUND(100*${cells},4)&"%",${cells})` : cells;
  return `IF(${cells}="","","; ${label[0].replace(/^% /, "")}: "&${value})`;
}

/** For each product, its parameters as one line of text. */
export function parametersInWords(): string {
  const lines = Object.entries(TABLES).map(([table, columns]) => {
    const parts = Object.entries(columns).map(([id, column]) => described(table, id, column));
    return `XLOOKUP([products.id]&"",[${table}.product]&"",${parts.join("&")},"")`;
  });
  return `MID(${lines.join("&")},3,1000)`;
}

function parameterTable(say: Say, table: string, rows: number): Block {
  const keys = `[${table}.product]`;
  const check = checkColumn(
    say,
    table,
    [unknownId(keys, idsOf("products")), [isRepeated(`${keys}&""`), ["Listed twice", "重复填写"]]],
    15,
  );
  return {
    table,
    rows,
    columns: { product: pick(LABELS.product, "products", 9), ...TABLES[table], check },
  };
}

export function parameterSheet(say: Say, products: number): FormSheet {
  return {
    name: "Summary_Parameters",
    title: ["Sector parameters of the products", "产品的行业参数"],
    blocks: [
      {
        note: [
          "The Categories sheet lists those that each good reports.",
          "各类商品须报告的参数见 Categories 表。",
        ],
      },
      { heading: ["Iron, steel and aluminium", "钢铁和铝"] },
      parameterTable(say, "metals", products),
      { heading: ["Cement and fertilisers", "水泥和化肥"] },
      parameterTable(say, "minerals", products),
    ],
  };
}
