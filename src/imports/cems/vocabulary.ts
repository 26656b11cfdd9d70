/** The words that headers are made of, and how a header is cut into them. */
import { memoise, normalise } from "../../core";
import { UNIT_SPELLINGS } from "./units";

const WORDS = {
  time: "时间 监测时间 监控时间 数据时间 时间点 时间段 日期时间 采集时间 开始时间 time datetime datatime timestamp",
  date: "日期 监测日期 数据日期 date",
  counter: "序号",
  minutes: "分钟",
  hours: "小时 时",
  stack:
    "监控点名称 监控点 监测点名称 监测点 监测点位 排气口名称 排口 排口名称 排放口 排放口名称 stack",
  pm: "颗粒物 烟尘 粉尘 pm dust particulate",
  so2: "二氧化硫 so2",
  /** A misprint for SO2 that has been seen. */
  so3: "so3",
  nox: "氮氧化物 nox",
  o2: "氧含量 氧气含量 含氧量 氧量 氧气 氧 o2 oxygen",
  moisture: "湿度 含湿量 水分含量 moisture humidity",
  flow: "流量 烟气量 废气量 flow",
  /** The flow, unless another name follows. */
  gas: "废气",
  velocity: "流速 velocity",
  temperature: "温度 烟温 temperature temp",
  pressure: "压力 静压 pressure",
  load: "负荷 锅炉负荷 机组负荷 load",
  flag: "状态 标记 标识 设备维护标记 flag status",
  remark: "备注",
  operation: "工况 生产设施工况 生产工况",
  automatic: "自动",
  manual: "人工 手工",
  corrected: "折算 基准氧含量浓度 zsavg corrected",
  standard: "标干 标态 标况 标准状态",
  amount: "排放量 排量 排放速率 cou",
  inlet: "原烟气 入口 进口 inlet",
  outlet: "净烟气 出口 outlet",
  other: `排放标准 标准值 限值 动压 全压 大气压 炉膛 环境 湿基 基准氧 基准氧含量 系数 最大 最小 超标 相对湿度
    co co2 hcl hf nh3 no no2 n2o thc nmhc voc vocs ch4 一氧化碳 二氧化碳 氯化氢 氟化氢 氨 一氧化氮 二氧化氮
    烃 甲烷 苯 溶解氧 需氧量 min max`,
  filler: `烟气 脱硫 脱硝 实测 浓度 排放浓度 监测 数据 时均值 均值 平均 值 含量 干基 累计 单位 avg rtd measured
    参数 工况参数 污染物 气态 项目 因子 以no2计`,
};
export type Sense = keyof typeof WORDS;

/** The field codes of HJ 212, in its two editions. */
const CODES: Readonly<Record<string, string>> = {
  pm: "a34013 01",
  so2: "a21026 02",
  nox: "a21002 03",
  o2: "a19001 s01",
  flow: "a00000 b02",
  velocity: "a01011 s02",
  temperature: "a01012 s03",
  pressure: "a01013 s08",
  moisture: "a01014 s05",
};

function bySpelling(lists: Readonly<Record<string, string>>): Map<string, string> {
  const pairs = Object.entries(lists).flatMap(([meaning, list]) =>
    list.split(/\s+/).map((spelling) => [spelling, meaning] as const),
  );
  return new Map(pairs);
}

const [SENSES, UNITS, NAMES_BY_CODE] = [WORDS, UNIT_SPELLINGS, CODES].map(bySpelling);
const LONGEST_WORD = 12;
const LONGEST_HEADER = 120;
const PUNCTUATION = /[()[\]【】{}:,_\-×*]/;

export interface Words {
  senses: ReadonlySet<Sense>;
  units: readonly string[];
  /** Whether it holds more than known words, outside brackets and inside them. */
  strange: boolean;
  strangeUnit: boolean;
}

function fold(header: string): string {
  return normalise(header.slice(0, LONGEST_HEADER))
    .toLowerCase()
    .replace(/[\s^]/g, "")
    .replace(/^(a\d{5}|[sb]\d\d|\d\d(?=-[a-z]))/, (code) => NAMES_BY_CODE.get(code) ?? code)
    .replace(/(?<!\/)(?:n|标)(m3|立方米)(.*)/, "$1$2标态")
    .replace(/\(x10/, "(10");
}

/** Takes the longest known word at each place, so that SO2 and CO2 are never O2. */
export const wordsOf = memoise((header: string): Words => {
  const text = fold(header);
  const words = {
    senses: new Set<Sense>(),
    units: [] as string[],
    strange: false,
    strangeUnit: false,
  };
  let bracketed = false;
  for (let at = 0; at < text.length;) {
    let word = text.slice(at, at + LONGEST_WORD);
    while (word.length > 1 && !SENSES.has(word) && !UNITS.has(word)) word = word.slice(0, -1);
    at += word.length;
    const [sense, unit] = [SENSES.get(word), UNITS.get(word)];
    if (sense) words.senses.add(sense as Sense);
    else if (unit) words.units.push(unit);
    else if (PUNCTUATION.test(word))
      bracketed = "([【{".includes(word) || (bracketed && !")]】}".includes(word));
    // A slash outside a known unit is the rest of an unknown one, or just sets a unit off.
    else if (word === "/" && !bracketed && UNITS.has(text.slice(at).replace(/[()]/g, ""))) continue;
    else if (bracketed || word === "/") words.strangeUnit = true;
    else words.strange = true;
  }
  return words;
});
