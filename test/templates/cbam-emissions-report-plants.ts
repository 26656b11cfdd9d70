// Figures of the European Commission's filled-in CBAM communication templates (version 2.1),
// taken as 2026's. The benchmark routes and intermediate goods are ours.
const YEAR = { start: "2026-01-01", end: "2026-12-31" };

function gas(amount) {
  return { method: "Combustion", amount, unit: "t", ncv: 48, ef: 56.1, efUnit: "tCO2/TJ" };
}

function anodes(amount) {
  return { method: "Process emissions", amount, unit: "t", ef: 3.664, efUnit: "tCO2/t" };
}

export const ALUMINIUM = {
  ...YEAR,
  name: "Example Aluminium Producer",
  country: "United States",
  processes: [
    { category: "Unwrought aluminium", name: "Primary smelting", route: "Primary aluminium" },
    { category: "Aluminium products", name: "Forming steps" },
  ],
  streams: [gas(14_181), anodes(47_000), anodes(22_000)],
  pfc: [
    {
      method: "Slope method",
      amount: 200_000,
      frequency: 0.6039358521605075,
      duration: 0.25,
      slope: 0.102,
      c2f6Fraction: 0.12,
      collection: 0.97,
    },
  ],
  production: [
    { process: "P1", amount: 200_000, market: 80_000 },
    { process: "P2", amount: 113_000, market: 113_000 },
  ],
  flows: [{ consumer: "P2", source: "P1", mass: 120_000 }],
  attribution: [
    { process: "P1", direct: 311_000 },
    { process: "P2", direct: 5283 },
  ],
  electricity: [
    { process: "P1", source: "D.4(a)", amount: 3_000_000, factor: 0.41 },
    { process: "P2", source: "D.4(a)", amount: 105_000, factor: 0.41 },
  ],
  products: [
    { process: "P1", cn: "76011010", name: "Slabs" },
    { process: "P2", cn: "76051900", name: "Wire" },
  ],
  metals: [{ product: "N1", aluminiumScrap: 0, nonAluminium: 0.00153 }],
};

export const BLAST_FURNACE = {
  ...YEAR,
  processes: [
    {
      category: "Iron or steel products",
      included: "Sintered ore; Pig iron; Crude steel",
      name: "Bubble approach",
    },
  ],
  streams: [
    ["Coke fines", 50_000, 0.88, 28.2],
    ["Iron ores", 5_600_000, 0.00023],
    ["Coke", 2_200_000, 0.88, 28.2],
    ["Plastic wastes", 70_000, 0.683571530119101, 38, 0.16],
    ["Scrap (external)", 800_000, 0.0021],
    ["Scrap (internal)", 200_000, 0.0018],
    ["Lime calcined", 280_000, 0.0027292576419213972],
    ["Natural gas", 170_000, 0.75, 48],
    ["Other inputs", 40_000, 0.1],
    ["Steel", -4_800_000, 0.0018],
    ["Slags", -1_000_000, 0.0003],
  ].map(([name, amount, carbon, ncv, biomass]) => ({
    method: "Mass Balance",
    unit: "t",
    name,
    amount,
    carbon,
    ncv,
    biomass,
  })),
  production: [{ process: "P1", amount: 4_800_000, market: 4_800_000 }],
  attribution: [{ process: "P1", direct: 7_866_044.469877754, gasOut: 12_800 }],
  electricity: [{ process: "P1", source: "Mix", amount: 1_658_844, factor: 0.589 }],
  products: ["72081000", "72122000", "72139120", "73021028"].map((cn) => ({ process: "P1", cn })),
};

/** Its names are made to collide. */
export const SCREWS = {
  ...YEAR,
  processes: [
    { category: "Iron or steel products", name: "Screws*" },
    { category: "Iron or steel products", name: "Screws*" },
  ],
  precursors: [
    { category: "Iron or steel products", country: "CN", name: "Screws*" },
    { category: "Iron or steel products", country: "US", name: "P1" },
  ],
  streams: [gas(1837.5)],
  production: [
    { process: "P1", amount: 17_000, market: 17_000 },
    { process: "P2", amount: 8200, market: 8200 },
  ],
  attribution: [
    { process: "P1", direct: 3337.95 },
    { process: "P2", direct: 1610.07 },
  ],
  electricity: [
    { process: "P1", amount: 3400, factor: 0.833 },
    { process: "P2", amount: 1640, factor: 0.833 },
  ],
  lots: [
    {
      precursor: "PP1",
      mass: 20_000,
      source: "Measured",
      direct: 1.539,
      electricity: 0.3455925,
      factor: 0.5902905879033833,
    },
    {
      precursor: "PP2",
      mass: 10_000,
      source: "Measured",
      direct: 1.44,
      electricity: 2.0786092594604715,
      factor: 0.833249439314805,
    },
  ],
  uses: [
    { precursor: "PP1", process: "P1", mass: 20_000 },
    { precursor: "PP2", process: "P2", mass: 10_000 },
  ],
  products: [
    { process: "P1", cn: "73181542" },
    { process: "P2", cn: "73181535" },
  ],
};
