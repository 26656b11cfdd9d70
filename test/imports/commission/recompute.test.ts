import { OVERVOLTAGE, PFC_TONNES, SLOPE, checked, moved } from "./support";

const near = (value) => expect.closeTo(value, 9);

test("a sound file agrees in every result, skips the sample rows and has no warning", async () => {
  const { check, direct, product } = await checked();
  expect(check.warnings).toEqual([]);
  expect(direct).toEqual(near(2692.8));
  expect(product).toEqual({
    direct: near(4.241),
    indirect: near(0.303125),
    total: near(4.544125),
    defaultShare: 0,
    power: near(0.60625),
  });
  expect(check.products.map(({ cn, name }) => [cn, name])).toEqual([["72081000", "Coil "]]);
});

test("a changed input moves our result, and each stale result is named", async () => {
  const { product, cells, said } = await checked({ E: { L49: 2.8 } });
  expect(product.direct).toEqual(near(4.691));
  expect(cells("result")).toEqual(["Summary_Products!I10", "Summary_Products!K10"]);
  expect(said("Summary_Products!I10")).toMatch(/stored 4.241, recomputed 4.691.*not recalculated/);
});

test("a result that we cannot recompute is not called stale", async () => {
  const { said } = await checked({ E: { L49: "see attachment" }, S: { I10: "#VALUE!" } });
  expect(said("Summary_Products!I10")).toMatch(/stored .*recomputed/);
  expect(said("Summary_Products!I10")).not.toMatch(/not recalculated/);
});

test.each([["see attachment"], ["#REF!"], [null], [4.24100001]])(
  "a stored %p does not follow",
  async (I10) => {
    expect((await checked({ S: { I10 } })).cells("result")).toEqual(["Summary_Products!I10"]);
  },
);

test("figures that part in their last digits are quoted in full", async () => {
  const { said } = await checked({ S: { I10: 4.24100001 } });
  expect(said("Summary_Products!I10")).toMatch(/stored 4.24100001, recomputed 4.241\./);
});

test("an input's formula gives its stored value; without one it is not taken for 0", async () => {
  const stored = await checked({
    E: { L28: { formula: "L17-50", formulaResult: 500 } },
    B: { N17: "" },
  });
  expect(stored.check.warnings).toEqual([]);
  const lost = await checked({ E: { L28: { formula: "L17-50" } } });
  expect([lost.product.direct, lost.cells("refused")]).toEqual([NaN, ["E_PurchPrec!L28"]]);
});

describe("source streams", () => {
  const stream = (B) => checked({ B: { D91: "Process emissions", E91: "Last", G91: "t", ...B } });
  const perTonne = { F91: 100, J91: 2, K91: "tCO2/t", N91: 50, P91: 90, R91: 10 };
  const balance = { D91: "mass balance", F91: -100, L91: 0.5, R91: 20 };

  test.each([
    ["process, by its conversion factor", perTonne, 162, 18],
    ["combustion, by its oxidation factor", { ...perTonne, D91: "Combustion" }, 90, 10],
    ["process, per TJ", { F91: 100, H91: 20, J91: 50, K91: "tCO2/TJ" }, 100, 0],
    ["by volume", { ...perTonne, G91: "1000Nm3", K91: "tCO2/1000Nm3" }, 162, 18],
    ["negative", { ...perTonne, F91: -100 }, -162, -18],
    ["points are always points", { ...perTonne, P91: 0.9, R91: null }, 1.8, 0],
    ["outgoing, with biomass", balance, -146.56, -36.64],
    ["over a tonne of carbon", { ...balance, F91: 10, G91: "1000Nm3", L91: 1.5, R91: 0 }, 54.96, 0],
  ])("%s", async (_, cells, fossil, biomass) => {
    const { ours, direct } = await stream(cells);
    expect([ours("B_EmInst!AU91"), ours("B_EmInst!AV91")]).toEqual([near(fossil), near(biomass)]);
    expect(direct).toEqual(near(2692.8 + fossil));
  });

  test.each([
    [{ J91: null }, "J91"],
    [{ F91: "about 100" }, "F91"],
    [{ G91: "1000Nm3" }, "K91"],
    [{ G91: null }, "G91"],
    [{ D91: "Guess" }, "D91"],
    [{ R91: 150 }, "R91"],
    [{ K91: "tCO2/TJ", H91: 0.048 }, "H91"],
  ])("%j leaves the total incomplete, and SEE untouched", async (cells, at) => {
    const found = await stream({ ...perTonne, ...cells, AU91: "Incomplete!" });
    expect([found.direct, found.cells("refused")]).toEqual([NaN, [`B_EmInst!${at}`]]);
    expect(found.said("C_Emissions&Energy!L27")).toMatch(/incomplete.*drops a stream/);
    expect(found.product.direct).toEqual(near(4.241));
  });
});

test("PFC and measured rows enter their own totals", async () => {
  const { ours, direct } = await checked({
    B: {
      ...{ ...SLOPE, AT98: 0.8, ...moved(OVERVOLTAGE, 9) },
      ...{ E113: "N2O", V113: 0.1234, X113: 100, Z113: 10 },
      ...{ E122: "CO2", V122: 200, X122: 100, Z122: 10, R122: 25 },
    },
  });
  const totals = [..."HIJK"].map((column) => ours(`C_Emissions&Energy!${column}27`));
  expect(totals).toEqual([2842.8, 50, 32.701, 967.5 + PFC_TONNES].map(near));
  expect(direct).toEqual(near(4617.001));
});

test("an override replaces its sum, even with 0", async () => {
  const { direct, said } = await checked({ C: { H26: 0, K26: 7 } });
  expect(direct).toBe(7);
  expect(said("C_Emissions&Energy!H26")).toMatch(/typed 0 .*2692.8/);
});

test("heat, waste gas and exported power count, also under a FALSE switch", async () => {
  const { ours, cells } = await checked({
    D: { L57: 10, L58: 60, M57: 2, M58: 50, L61: 10, M61: 5, L62: 260, L71: 100, L72: 0.4 },
  });
  expect(["T58", "T62", "T72"].map((cell) => ours(`D_Processes!${cell}`))).toEqual(
    [500, 373.9065, -40].map(near),
  );
  expect(ours("InputOutput!AJ71")).toEqual(near(2.8339065));
  expect(cells("hidden")).toEqual(
    ["L57", "M57", "L61", "M61"].map((cell) => `D_Processes!${cell}`),
  );
});

test("slots keep their numbers across gaps, and a process's rows skip itself", async () => {
  const { check, cells } = await checked({
    A: { E87: "Iron or steel products", E121: "Crude steel" },
    // P2 sends to P5 from its fourth row. P5's block starts 260 rows down, PP20's 836.
    D: { L92: 400, L100: 400, ...moved({ L23: 200, L27: 200, L54: 100 }, 260) },
    E: moved({ L24: 10, L32: 10, L49: 5 }, 836),
    S: { D109: "P5 - Iron or steel products", F109: 72081000 },
  });
  expect(check.products[1].cn).toBe("72081000");
  expect(check.products[1].figures.direct.ours).toEqual(near((100 + 400 * 4.241 + 50) / 200));
  expect(cells("control")).toEqual([]);
});

test("translated drop-downs are matched by their place, in version 2.1.1 too", async () => {
  const { check, direct, product, cells } = await checked({
    version: { B3: 45639 },
    lists: {
      B56: "燃烧",
      C56: "过程排放",
      B57: "斜率法",
      B69: "实测",
      C69: "默认值",
      A93: "钢铁制品",
    },
    A: { E84: "钢铁制品" },
    B: { D17: "燃烧", P17: 50, ...SLOPE, D98: "斜率法" },
    E: { M49: "默认值", M50: "实测", K54: "无数据" },
  });
  expect([check.filing.version, direct]).toEqual(["2.1.1", near(2692.8 + PFC_TONNES)]);
  expect(product.defaultShare).toEqual(near(1.125 / 4.241));
  expect([...cells("refused"), ...cells("identity")]).toEqual([]);
});

test("an unusable input spoils only the results that need it", async () => {
  const { product, ours, cells } = await checked({ D: { L66: "n/a" } });
  expect(cells("refused")).toEqual(["D_Processes!L66"]);
  expect(product).toMatchObject({
    direct: near(4.241),
    indirect: NaN,
    total: NaN,
    power: near(0.60625),
  });
  expect(ours("InputOutput!AL72")).toEqual(near(0.05));
});

test("a loop that consumes all it makes has no answer", async () => {
  const { product, said } = await checked({ D: { L32: 1000, L97: 800 } });
  expect(product.direct).toBeNaN();
  expect(said("D_Processes!L32")).toMatch(/consumes all that it makes/);
});

describe("known differences", () => {
  const byDefault = { M49: "Default", K54: "Data gaps" };

  test("attributed direct emissions below 0 are 0", async () => {
    const { product, said } = await checked({ D: { L54: -500 }, IO: { AJ71: -0.5 } });
    expect(product.direct).toEqual(near(1.991));
    for (const cell of ["InputOutput!AJ71", "Summary_Products!I10"])
      expect(said(cell)).toMatch(/stay below 0/);
  });

  test.each([
    [{ ...OVERVOLTAGE, AU98: 77_400 }, /too high/],
    [{ ...SLOPE, AT98: 100, AU98: 7.74 }, /too low/],
    [{ ...OVERVOLTAGE, AU98: 5 }, /typed over/],
  ])("PFC %j", async (B, words) => {
    const { ours, said } = await checked({ B });
    expect(ours("B_EmInst!AU98")).toEqual(near(PFC_TONNES));
    expect(said("B_EmInst!AU98")).toMatch(words);
  });

  test("no production gives no result", async () => {
    const { product, said } = await checked({ D: { L81: 0 }, S: { I10: 0 } });
    expect(product.direct).toBeUndefined();
    expect(said("Summary_Products!I10")).toMatch(/no result.*without production/);
  });

  test("one name used twice is kept apart, and products take the first", async () => {
    const { product, said } = await checked({ A: { L83: "MILL" } });
    expect(product.direct).toEqual(near(3));
    expect(said("Summary_Products!I10")).toMatch(/merges processes/);
  });

  test("a process that feeds an earlier slot passes on its default share", async () => {
    const { product, said } = await checked({
      D: { L32: 0, L97: 400 },
      E: { L28: 0, L29: 500, ...byDefault },
      S: { D10: "Melt", M10: false },
    });
    expect(product.defaultShare).toEqual(near(500 / 2846.4));
    expect(said("Summary_Products!M10")).toMatch(/earlier slot/);
  });

  test("a loop has its true share", async () => {
    const { product, said } = await checked({ D: { L97: 80 }, E: byDefault, S: { M10: 0.3 } });
    expect(product.direct).toEqual(near(3392.8 / 728));
    expect(product.defaultShare).toEqual(near(900 / 3392.8));
    expect(said("Summary_Products!M10")).toMatch(/form a loop/);
  });

  test("SEE direct may be 0, and then there is no share", async () => {
    const { product, said } = await checked({
      D: { L54: 0, L119: 0 },
      E: { L49: 0 },
      S: { M10: "" },
    });
    expect([product.direct, product.defaultShare, said("Summary_Products!M10")]).toEqual([
      0,
      undefined,
      "",
    ]);
  });
});
