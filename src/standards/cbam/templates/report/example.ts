import type { ReportInputs } from "./inputs";

const CLINKER = 1_255_000;
const CLINKER_FACTOR = 0.95;
const CEMENT = CLINKER / CLINKER_FACTOR;
const MWH_PER_TONNE = 0.14675;

const fuel = { method: "Combustion", unit: "t", efUnit: "tCO2/TJ" } as const;

/** The cement plant of the European Commission's filled-in communication template, version 2.1. */
export const CEMENT_PLANT: ReportInputs = {
  start: "2026-01-01",
  end: "2026-12-31",
  operator: "Example Cement Producer",
  name: "Example Cement Producer",
  street: "Cement street 2023",
  activity: "Clinker and cement",
  postCode: "123456",
  poBox: "XYZ",
  city: "Example City",
  country: "Türkiye",
  unlocode: "TR ABC",
  latitude: "16.6911279°",
  longitude: "147.80337464°",
  planProcesses: "One joint process: clinker burning and cement grinding",
  planGoods: "Portland cement",
  planFuels: "Coal, heavy fuel oil, household waste",
  planMaterials: "Raw meal",
  goods: [{ category: "Cement" }, { category: "Cement clinker" }],
  processes: [
    { category: "Cement", included: "Cement clinker", name: "Cement Bubble", cn: "25232900" },
  ],
  streams: [
    {
      method: "Process emissions",
      name: "Raw meal for clinker",
      amount: CLINKER,
      unit: "t",
      ef: 0.525,
      efUnit: "tCO2/t",
    },
    { ...fuel, name: "Coal", amount: 88_000, ncv: 25, ef: 95 },
    { ...fuel, name: "Household waste", amount: 25_000, ncv: 20, ef: 83, biomass: 0.15 },
    { ...fuel, name: "Heavy fuel oil", amount: 43_000, ncv: 40, ef: 78 },
  ],
  fuelForGoods: 4420,
  dataQuality: "Mostly measurements & analyses",
  assurance: "Internal audits",
  production: [
    {
      process: "P1",
      route: "All production routes",
      amount: CEMENT,
      content: CLINKER_FACTOR,
      market: CEMENT,
    },
  ],
  attribution: [{ process: "P1", direct: 1_037_310 }],
  electricity: [
    {
      process: "P1",
      source: "D.4(b)",
      country: "Türkiye",
      amount: MWH_PER_TONNE * CEMENT,
      factor: 0.833,
      basis: "Default",
    },
  ],
  compositions: [
    { process: "P1", name: "Portland cement", lowest: 0.9, highest: 1, content: CLINKER_FACTOR },
  ],
  intermediates: [
    { process: "P1", cn: "25231000", route: "Grey clinker or cement", mass: CLINKER },
  ],
  products: [
    { process: "P1", cn: "25232900", name: "Portland Cement Art. Nr. 1", composition: "C1" },
  ],
  minerals: [{ product: "N1", clinkerFactor: CLINKER_FACTOR }],
};
