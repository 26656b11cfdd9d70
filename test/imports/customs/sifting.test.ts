import { lines, look } from "./support";

const OTHER_GOODS = "84818081";
const item = (mrn, more) => ({ mrn, item: 1, ...more });

test("a line is skipped for the first reason that applies", async () => {
  const reasons = [
    ["cancelled", { status: "Cancelled" }],
    ["duplicate", { mrn: "A" }],
    ["other_importer", { eori: "FR2" }],
    ["other_year", { released: "2027-01-05" }],
    ["not_cbam", { code: OTHER_GOODS }],
    ["exempt_origin", { origin: "NO" }],
    ["not_released", { procedure: "7100" }],
    ["faulty", { mass: "?" }],
  ];
  const changes = reasons.map((_, at) =>
    Object.assign(
      item(`M${at}`, { eori: "FR1" }),
      ...reasons.slice(at).map(([, change]) => change),
    ),
  );
  const found = await look(
    lines(item("A", { eori: "FR1" }), ...changes),
    "--duplicates first --importer fr1 --year 2026 --faulty skip",
  );
  expect(found.fates).toEqual(["counted", ...reasons.map(([reason]) => reason)]);
  expect(found).toMatchObject({
    importer: "FR1",
    year: 2026,
    lines_read: 9,
    lines_counted: 1,
    mass_t: 60,
  });
});

test("an unreadable cell passes its test", async () => {
  const file = lines(
    { eori: "FR2" },
    { eori: "" },
    { eori: "FR1", released: "?" },
    { code: "?" },
    { origin: "?" },
    { code: "?", origin: "CH" },
  );
  const found = await look(file, "--importer FR1 --faulty keep");
  expect(found.fates).toEqual([
    "other_importer",
    "counted",
    "counted",
    "counted",
    "counted",
    "exempt_origin",
  ]);
  expect(found.warnings).toContainEqual(
    expect.stringMatching(/^Rows 3, 5–6: The line names no importer/),
  );
});

test("statuses cancel by what they contain, or by being named whole", async () => {
  const cancelled = [
    "CANCELLED",
    "Invalidated",
    "Annulée",
    "Anulada",
    "storniert",
    "für ungültig erklärt",
    "Ongeldig",
    "UNIEWAŻNIONE",
    "draft",
    "On hold",
  ];
  const standing = ["Released", "Manual", "Draft sent", ""];
  const found = await look(lines(...[...cancelled, ...standing].map((status) => ({ status }))), [
    "--skip-status",
    "Draft, on hold",
  ]);
  expect(found.fates).toEqual([
    ...cancelled.map(() => "cancelled"),
    ...standing.map(() => "counted"),
  ]);
});

test("several statuses that count are named", async () => {
  const { warnings } = await look(
    lines({ status: "BAE" }, { status: "BAE" }, { status: "Brouillon" }),
  );
  expect(warnings.at(-1)).toMatch('statuses are counted: "BAE" (2), "Brouillon" (1).');
});

describe("duplicates", () => {
  test("need both a declaration and an item, and count once unasked when alike", async () => {
    const found = await look(
      lines(
        item("A"),
        item("A"),
        item("A", { item: 2 }),
        { mrn: "B" },
        { mrn: "B" },
        item(""),
        item(""),
      ),
    );
    expect([found.questions, found.lines_counted, found.skipped]).toEqual([
      [],
      6,
      { duplicate: 1 },
    ]);
  });

  test("are not made by a cancelled row", async () => {
    const found = await look(lines(item("A", { status: "cancelled" }), item("A", { mass: "5" })));
    expect([found.questions, found.fates]).toEqual([[], ["cancelled", "counted"]]);
    expect(found.warnings).toEqual([expect.stringMatching(/^Row 3: A cancelled row has the same/)]);
  });

  test.each([
    ["", ["counted", "counted", "duplicate", "counted"]],
    ["--duplicates first", ["counted", "duplicate", "duplicate", "duplicate"]],
    ["--duplicates last", ["duplicate", "duplicate", "duplicate", "counted"]],
    ["--duplicates all", ["counted", "counted", "duplicate", "counted"]],
  ])("that differ in any cell: %s", async (flags, fates) => {
    const file = lines(
      item("A"),
      item("A", { mass: "5" }),
      item("A"),
      item("a", { item: "001", supplier: "X" }),
    );
    expect(await look(file, flags)).toMatchObject({
      fates,
      questions: flags ? [] : ["duplicates"],
    });
  });

  test("are found across files, whatever the order of their columns", async () => {
    const second = lines(item("B"), item("C")).map((row) => row.toReversed());
    const found = await look({ files: { "a.csv": lines(item("A"), item("B")), "b.csv": second } });
    expect(found.fates).toEqual(["counted", "counted", "duplicate", "counted"]);
  });

  test("across files without declarations both count, with a warning", async () => {
    const found = await look({ files: { "a.csv": lines({}), "b.csv": lines({ mass: "1" }, {}) } });
    expect(found.lines_counted).toBe(3);
    expect(found.warnings).toContainEqual(expect.stringMatching(/^b.csv › Row 3: An earlier file/));
  });
});

describe("importer and year", () => {
  test("are asked when several remain, and skip nothing until then", async () => {
    const found = await look(
      lines({ eori: "FR1" }, { eori: "FR2", released: "2027-01-05" }, { released: "2025-12-31" }),
    );
    expect([found.questions, found.fates]).toEqual([
      ["importer", "year"],
      ["counted", "counted", "other_year"],
    ]);
    expect(found).not.toHaveProperty("lines_counted");
  });

  test("are not asked for lines that are skipped before", async () => {
    const file = lines(
      { eori: "FR 1" },
      { eori: "fr1" },
      { eori: "FR2", status: "cancelled", released: "2027-01-05" },
    );
    expect(await look(file)).toMatchObject({
      questions: [],
      importer: "FR1",
      year: 2026,
      lines_counted: 2,
    });
    const two = lines({ eori: "FR1" }, { eori: "FR2", released: "2027-01-05" });
    expect(await look(two, "--importer FR2")).toMatchObject({
      questions: [],
      year: 2027,
      cost: null,
    });
  });

  test("that leave no line say so", async () => {
    const found = await look(lines({ released: "2025-06-01" }));
    expect(found).toMatchObject({
      importer: null,
      year: null,
      lines_counted: 0,
      skipped: { other_year: 1 },
      cost: 0,
    });
    expect(found.warnings[0]).toMatch(/^No line is counted/);
    expect((await look(lines({}), "--year 2027")).fates).toEqual(["other_year"]);
    expect((await look(lines({ released: "2062-01-05" }))).obstacle).toMatch(/dated 2062/);
  });
});

describe("a preferential origin", () => {
  const only = (preferential, more) => ({ origin: "", preferential, ...more });

  test("is not asked about beside an origin, nor for a line that is skipped", async () => {
    const found = await look(
      lines(
        { preferential: "CH" },
        only("TR", { code: OTHER_GOODS }),
        only("TR", { procedure: "7100" }),
      ),
    );
    expect([found.questions, found.fates]).toEqual([[], ["counted", "not_cbam", "not_released"]]);
  });

  test.each([
    ["", ["preferential"], ["counted", "counted"]],
    ["--preferential yes", [], ["counted", "exempt_origin"]],
    ["--preferential no", ["faulty"], ["counted", "counted"]],
  ])("alone: %s", async (flags, questions, fates) => {
    expect(await look(lines(only("TR"), only("CH")), flags)).toMatchObject({ questions, fates });
  });
});

describe("procedures", () => {
  test("each code is released, not released, or asked about", async () => {
    const codes = [
      ...Array.from({ length: 100 }, (_, code) => String(code).padStart(2, "0")),
      "T1",
      "T2",
    ];
    const { found } = await look(lines(...codes.map((procedure) => ({ procedure }))));
    const having = (verdict) =>
      codes.filter((_, at) => found.lines[at].procedure.verdict === verdict);
    expect(having("released").join(" ")).toBe("01 07 40 42 43 44 45 46 48 61 63 68");
    expect(having("not released")).toEqual([
      ...codes.slice(10, 40),
      "51",
      "53",
      "71",
      "78",
      "T1",
      "T2",
    ]);
  });

  test.each(["", "9900", "IM4", "6110", "4023"])(
    "%j is asked about, unless the line is skipped",
    async (procedure) => {
      expect((await look(lines({ procedure }))).questions).toEqual(["procedure"]);
      expect(
        (await look(lines({ procedure, code: OTHER_GOODS }, { procedure, origin: "IS" })))
          .questions,
      ).toEqual([]);
    },
  );

  test("an answer applies only to the lines that raised it", async () => {
    const file = lines(
      { procedure: "6110" },
      { procedure: "6110", additional: "F01" },
      {},
      { procedure: "99" },
      { procedure: "" },
    );
    const found = await look(file, "--procedure 6110=skip,4000=skip,99=returned,BLANK=count");
    expect(found.fates).toEqual(["not_released", "counted", "counted", "counted", "counted"]);
    expect(found.cells("returned").slice(1)).toEqual(["yes", "", "yes", ""]);
    expect((await look(file, "--procedure 6110=count")).questions).toEqual(["procedure"]);
  });

  test("returned goods count towards the 50 t and cost nothing", async () => {
    const found = await look(lines({ procedure: "6110F01" }));
    expect(found).toMatchObject({
      returned: 1,
      threshold_t: 60,
      verdict: "exceeded",
      certificates: 0,
      cost: 0,
    });
  });
});

test("doubted lines count as declared, and other goods are doubted only after inward processing", async () => {
  const procedures = ["4051", "4254", "6121", "6122", "4600", "4800", "7151"];
  const found = await look(
    lines(
      ...procedures.map((procedure) => ({ procedure })),
      ...["4051", "7151", "6121"].map((procedure) => ({
        procedure,
        code: OTHER_GOODS,
        mass: "2E7",
      })),
      { procedure: "4051", origin: "NO" },
      { mass: "10000000" },
      { mass: "10000001", procedure: "4051" },
    ),
  );
  expect([found.doubted, found.lines_counted]).toEqual([
    { inward_processing: 4, outward_processing: 4, heavy: 1 },
    8,
  ]);
});

describe("totals", () => {
  test("faulty lines are asked about last; kept, they leave all incomplete", async () => {
    const file = lines({ mass: "40000", procedure: "" }, { code: "7202" });
    expect((await look(file)).questions).toEqual(["procedure"]);
    expect((await look(file, "--procedure blank=count")).questions).toEqual(["faulty"]);
    expect(await look(file, "--procedure blank=count --faulty keep")).toMatchObject({
      ...{
        lines_counted: 2,
        skipped: {},
        mass_t: null,
        threshold_t: null,
        verdict: null,
        certificates: null,
        cost: null,
      },
    });
    expect(await look(file, "--procedure blank=count --faulty skip")).toMatchObject({
      mass_t: 40,
      verdict: "within",
      cost: 0,
    });
  });

  test("exactly 50 t in kilograms are within", async () => {
    const found = await look(lines(...Array(500).fill({ mass: "100" })));
    expect(found).toMatchObject({ mass_t: 50, threshold_t: 50, verdict: "within" });
  });

  test("the cost waits for a price, and the certificates for a default value", async () => {
    const late = lines({ released: "2027-11-05" });
    const { certificates, cost, warnings } = await look(late);
    expect([certificates > 0, cost, warnings.at(-1)]).toEqual([
      true,
      null,
      expect.stringMatching(/assumed price/),
    ]);
    expect((await look(late, "--assumed-price 90")).cost).toBeCloseTo(certificates * 90, 9);
    expect(await look(lines({ code: "25231000" }))).toMatchObject({
      questions: [],
      threshold_t: 60,
      certificates: null,
      cost: null,
    });
  });
});
