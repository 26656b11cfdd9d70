import { searchFactors } from "../../taskpane/factors/search";
import { searchFunctions } from "../../taskpane/functions/search";
import { help } from "../../tools/catalogue";

const pairs = (lines) =>
  lines
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [queries, answer] = line.trim().split(" => ");
      return queries.split(" | ").map((query) => [query, answer]);
    });
const labels = (query) =>
  searchFactors(query).hits.map(
    (row) => `${row.table.id.replace("cbam-definitive/", "")} ${row.id}`,
  );

test.each(
  pairs(`
    bolts | 螺栓 | ボルト | 7318 15 88 | 73181588900 => default_values OTHER, 731815
    screws China | P.R. China bolts | 中国螺丝 | ねじ 中国 => default_values CN, 731815
    screws Türkei => default_values TR, 731815
    nuts from India => default_values IN, 731816
    urea Egypt | 尿素 埃及 | エジプトの尿素 => default_values EG, 31021012
    urea Chad => default_values OTHER, 31021012
    rebar Turkey | 土耳其螺纹钢 => default_values TR, 72142000
    hot rolled coil India | 7208 IN => default_values IN, 7208
    embedded emissions steel | steel | 钢材 | 鉄鋼 => default_values OTHER, 7208
    aluminum | 铝锭 | アルミ => default_values OTHER, 7601
    cement | cement Turkey | 水泥 | セメント => default_values OTHER, 25232900
    R134a | HFC134a | r-134a GWP => ghg/gwp HFC-134a, AR6
    methane | 甲烷 | メタン 温暖化係数 => ghg/gwp CH4, AR6
    江苏电网 | Jiangsu electricity | 江蘇電網 | 江苏省电力排放因子 => cn/grid jiangsu, 2023, average
    电网排放因子 | 外购电 | grid factor | electricity => cn/grid national, 2023, average
    2022年全国电网 => cn/grid national, 2022, average
    電力 排出係数 | 電気の排出係数 | grid emission factor Japan => jp/grid FY2023
    kWh to MWh | GJ in kWh => ghg/units kWh
    convert tonnes to kg => ghg/units kg
    coal => cbam/fuels other_bituminous_coal
    烟煤 | 煤炭 | 原煤 => cn/fuels bituminous_coal
    石炭 => jp/fuels steam_coal_imported, FY2013
    brown coal => cbam/fuels lignite
    natural gas NCV | gas => cbam/fuels natural_gas
    天然气热值 | 天然气的排放因子 => cn/fuels natural_gas
    0#柴油 | 柴油排放因子 | diesel emission factor => cn/fuels diesel
    灯油の排出係数 => jp/fuels kerosene, FY2013
    都市ガス => jp/fuels city_gas, FY2013
    热力排放因子 => cn/constants heat
    limestone | 石灰石 => cn/carbonates CaCO3
    CBAM price | 碳价 => prices 2026-Q3
    基准氧含量 => hj/reference_o2 GB13223_coal
  `),
)("the factors for %s have %s among the first three", (query, answer) => {
  expect(labels(query).slice(0, 3)).toContain(answer);
});

test.each(["coal", "烟煤", "石炭"])("%s leads with emission factors", (query) => {
  for (const label of labels(query).slice(0, 3)) expect(label).toMatch(/\/fuels\b/);
});

test("the other countries' row stands in only for an origin that is liable and has none", () => {
  expect(labels("urea Germany")).toEqual([]);
  expect(labels("urea Egypt").filter((label) => label.includes("OTHER"))).toEqual([]);
});

test.each(
  pairs(`
    kWh to MWh | convert tonnes to kg | 吨标煤换算 | 単位換算 => GHG.CONVERT
    bolts | screws China | urea Egypt | 螺栓 | ボルト => CBAM.DEFAULT_VALUE
    embedded emissions steel | 钢铁隐含排放 => CBAM.SEE
    R134a | 制冷剂 => GHG.GWP
    江苏电网 | 电网排放因子 => CN.GRID_FACTOR
    how to calculate CO2 from diesel | coal => CN.FUEL_CO2
    ppm to mg/m3 => HJ.PPM_TO_MG
    電気の排出係数 => JP.CEF
  `),
)("the functions for %s have %s among the first three", (query, name) => {
  expect(
    searchFunctions(query, help)
      .slice(0, 3)
      .map((each) => each.name),
  ).toContain(name);
});
