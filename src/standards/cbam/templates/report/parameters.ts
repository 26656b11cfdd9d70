import {
  type Block,
  type Column,
  type Label,
  choice,
  copyOf,
  factor,
  mapEach,
  repeated,
  required,
  share,
  text,
  unknown,
  words,
} from "../../../../sheets/form";
import { LABELS } from "./columns";

function percent(en: string, zh: string): Column {
  return { ...share([en, zh], 12), format: "0.0##%" };
}

export const METAL_PARAMETERS = {
  reducingAgent: text(["Main reducing agent", "主要还原剂"], 15),
  millNumber: text(["Steel mill identification number", "钢厂识别号"], 14),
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
  calcined: choice(["Calcined or not", "是否煅烧"], ["Calcined", "Not calcined"], 14),
  concentration: { ...percent("Concentration, if hydrous solution", "水溶液浓度"), width: 15 },
  nitricAcid: percent("% nitric acid", "硝酸含量"),
  urea: percent("% urea", "尿素含量"),
  nitrogen: percent("% N contained", "含氮量"),
  ammonium: percent("% N as ammonium", "铵态氮"),
  nitrate: percent("% N as nitrate", "硝态氮"),
  ureaNitrogen: percent("% N as urea", "尿素态氮"),
  organic: percent("% N in other (organic) forms", "其他（有机）形态氮"),
};

const SECTORS: [table: string, heading: Label, columns: Record<string, Column>][] = [
  ["metals", ["Sector parameters: metals", "行业参数：钢铁和铝"], METAL_PARAMETERS],
  [
    "minerals",
    ["Sector parameters: cement, fertilisers", "行业参数：水泥和化肥"],
    MINERAL_PARAMETERS,
  ],
];

/** They are handed in as Summary_Communication repeats them. */
export function parameterBlocks(rows: number): Block[] {
  const product = required(choice(LABELS.product, { from: "products.id" }, 9));
  return SECTORS.flatMap(([table, heading, columns]): Block[] => {
    const faults = [
      unknown('[@product]&""', "allocation.id", LABELS.noSuchId),
      repeated(`${table}.product`, ["Listed twice", "重复填写"]),
    ];
    const block = { table, rows, faults, columns: { product, ...columns }, working: true };
    return [{ heading, working: true }, block];
  });
}

export function toldParameters(rows: number): Block[] {
  return SECTORS.flatMap(([table, heading, columns]): Block[] => {
    const told = mapEach(columns, ({ label, format, input }, id) => {
      const formula = copyOf(`[@${table}.${id}]`);
      return { label, format, formula, width: 11, words: input === "text" };
    });
    // The line's own warning stands for the product while it cannot be used.
    const product = `IF([@${table}.status]=[!ready],[@${table}.product],[@${table}.status])`;
    const all = { product: words(LABELS.product, product, 9), ...told };
    return [{ heading }, { table: `told_${table}`, rows, columns: all }];
  });
}
