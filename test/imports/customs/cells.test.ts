import { SECONDS_PER_DAY, showTime } from "../../../src/core";
import { countryOf } from "../../../src/imports/customs/goods";
import { headingOf } from "../../../src/imports/customs/headers";
import { countries } from "../../../src/standards/cbam/definitive/tables";
import { lines, look, renamed } from "./support";

const column = (id, cells) => lines(...cells.map((cell) => ({ [id]: cell })));
const days = (found) =>
  found
    .cells("date")
    .map((day) =>
      typeof day === "number" ? showTime(day * SECONDS_PER_DAY).replace(" 00:00:00", "") : day,
    );

describe("headers", () => {
  test.each(
    Object.entries({
      code: "CN, CN code, Commodity code, HS code, Warennummer, Codenummer, Codice NC, Goederencode, Nomenclature, Kod towaru, Código NC",
      taric: "TARIC, TARIC code, Codice TARIC",
      origin:
        "Origin, Country of origin, Ursprungsland, Pays d'origine, Codice paese origine, Land van oorsprong, Kraj pochodzenia, Paese di origine, País de origen",
      preferential:
        "Codice paese origine preferenziale, Preferential origin, Präferenzursprungsland, Origine préférentielle",
      mass: "Net mass, Net weight, Eigenmasse, Masse nette, Massa netta, Nettomassa, Netto, Masa netto, Nettogewicht, Poids net, Masa neta",
      unit: "Weight unit, Gewichtseinheit",
      released:
        "Clearance date, Date customs clearance, Data svincolo, Fecha de levante, Release date, Überlassungsdatum, Date de mainlevée, Datum vrijgave, Data zwolnienia",
      accepted:
        "Data zgłoszenia, Fecha de aceptación, Acceptance date, Annahmedatum, Date d'acceptation, Data accettazione, Datum aanvaarding",
      procedure:
        "Procedure code, Requested procedure, Import regime, Verfahren, Verfahrenscode, Regime richiesto, Gevraagde regeling, Procedura, Procedure, Régime, Régimen",
      previous: "Previous procedure, Regime precedente, Voorafgaande regeling",
      additional:
        "Additional procedure code, Verfahrenszusatzcode, Régime complémentaire, Aanvullende regeling",
      mrn: "MRN, Customs declaration id, Nr SAD, Registriernummer",
      item: "Item number, Numero articolo, Volgnr, Poz, Item, Position, Article, Partida",
      eori: "EORI, Importer EORI, Identificativo importatore, EORI Einführer, EORI importateur, EORI importeur",
      supplier:
        "Supplier, Exporter, Lieferant, Exportateur, Esportatore, Eksporter, Leverancier, Proveedor",
      status: "Status, Stato, Statut, Estado",
    }),
  )("%s is known by each of its names, however written", (field, names) => {
    for (const name of names.split(", ")) {
      const plain = name.normalize("NFD").replace(/\p{M}/gu, "").replace("ł", "l");
      const forms = [
        name,
        name.toUpperCase(),
        plain.replace(/\W/g, ""),
        ` ${plain.replaceAll(" ", "_")}: `,
        `[33] ${name}\n(box 1)`,
      ];
      for (const form of forms)
        expect([form, headingOf(form).field, headingOf(form).unit]).toEqual([
          form,
          field,
          undefined,
        ]);
    }
  });

  test("only whole names match", () => {
    const others = [
      "Gross mass",
      "Rohmasse (kg)",
      "Supplementary units",
      "Country of dispatch",
      "Declarant EORI",
      "EORI Anmelder",
      "Net mass total",
      "CNT",
      "Date",
    ];
    expect(others.filter((name) => headingOf(name).field)).toEqual([]);
  });

  test.each([
    ["Net mass (kg)", "kg"],
    ["Eigenmasse [in kg]", "kg"],
    ["NetMassKg", "kg"],
    ["Net weight (38) (KGM)", "kg"],
    ["Nettogewicht t", "t"],
    ["net_weight_t", "t"],
    ["Masse nette, tonnes", "t"],
    ["Net mass (TNE)", "t"],
    ["Net mass (100 kg)", undefined],
    ["Net weight (lb)", undefined],
  ])("%s is a mass in %s", (name, unit) =>
    expect(headingOf(name)).toEqual({ text: name, field: "mass", unit }),
  );
});

test("codes are cut to ten digits, regain a lost zero, and take their TARIC digits", async () => {
  const cases = [
    ["73181588900", "", "7318158890"],
    ["7318 15 88 90 0 C999", "", "7318 15 88 90 0 C999"],
    ["73181588900000", "", "7318158890"],
    ["7208.39.00", "", "72083900"],
    ["CN 7208", "", "7208"],
    ["'72083900", "", "72083900"],
    ["72083900.0", "", "72083900"],
    ["8023200", "", "08023200"],
    ["802320000", "", "0802320000"],
    ["7129090", "", "07129090"],
    ["7208390", "", "7208390"],
    ["250700808", "", "250700808"],
    ["7,20839E+09", "", "7,20839E+09"],
    ["25070080", "80", "2507008080"],
    ["72083900", "0", "7208390000"],
    ["8023200", "5", "0802320005"],
    ["720839", "00", "720839"],
    ["7208390090", "10", "7208390090"],
    ["72083900", "900", "72083900"],
  ];
  const found = await look(lines(...cases.map(([code, taric]) => ({ code, taric }))));
  expect(found.cells("code")).toEqual(cases.map(([, , code]) => code));
});

describe("origins", () => {
  test("are a key, or the code before a name", async () => {
    const found = await look(
      column("origin", [
        "cn",
        "Chine",
        "CN - Chine",
        "TR - Tuerkei",
        "NA",
        "N/A",
        "UNKNOWN",
        "Atlantis",
      ]),
    );
    expect(found.cells("origin")).toEqual([
      "China",
      "China",
      "China",
      "Türkiye",
      "Namibia",
      "N/A",
      "UNKNOWN",
      "Atlantis",
    ]);
    expect(found.warnings.slice(0, 3)).toEqual(
      ["N/A", "UNKNOWN", "Atlantis"].map(
        (text, at) => `Row ${at + 7}: Country of origin: "${text}" cannot be used.`,
      ),
    );
  });

  test("go into the workbook under names that mean the same there", () => {
    const known = countries.rows().filter(({ id }) => id !== "UNKNOWN");
    expect(known.map(({ label }) => countryOf(label.en)?.id)).toEqual(known.map(({ id }) => id));
  });

  test("can be named by the user, without touching others that look alike", async () => {
    const found = await look(
      column("origin", ["Tuerkei", "N/A", "NA", "Helvetia"]),
      "--origin TUERKEI=TR,N/A=China --origin Helvetia=CH",
    );
    expect(found.cells("origin")).toEqual(["Türkiye", "China", "Namibia", "Switzerland"]);
    expect(found.skipped).toEqual({ exempt_origin: 1 });
  });
});

describe("masses", () => {
  test("take the row's unit, else the header's, and never the header's for a unit that is unknown", async () => {
    const units = ["kg", "KGM", "t", "TO", "TNE", "tonnes", "", "LB"];
    const found = await look(
      lines(
        ...units.map((unit) => ({ unit, mass: "20" })),
        { mass: "20 t" },
        { mass: "20 t", unit: "kg" },
      ),
    );
    expect(found.cells("mass")).toEqual([
      0.02,
      0.02,
      20,
      20,
      20,
      20,
      0.02,
      "? 20 LB",
      20,
      "? 20 t kg",
    ]);
  });

  test("ask for a unit only where neither has one", async () => {
    const file = (...units) =>
      renamed(lines(...units.map((unit) => ({ unit }))), "Net mass (kg)", "Net mass");
    expect((await look(file("kg", "t"))).questions).toEqual([]);
    expect((await look(file("t", ""))).questions).toEqual(["unit"]);
    expect((await look(file("t", ""), "--unit kg")).cells("mass")).toEqual([60000, 60]);
    expect((await look(lines({}), "--unit t")).mass_t).toBe(60);
  });

  test.each([
    ["1,5", 24.5, 0.0245],
    ["1.234,5", 24.5, 0.0245],
    ["1.234.567", 24.5, 0.0245],
    ["0,500", 24.5, 0.0245],
    ["1 234,567", 24.5, 0.0245],
    ["1.5", 0.0245, 24.5],
    ["1,234.5", 0.0245, 24.5],
    ["1,234,567", 0.0245, 24.5],
    ["1234.567", 0.0245, 24.5],
  ])("%s settles how 24.500 and 24,500 are read", async (settling, dotted, commaed) => {
    const found = await look(column("mass", ["24.500", "24,500", settling]));
    expect([found.questions, ...found.cells("mass").slice(0, 2)]).toEqual([[], dotted, commaed]);
  });

  test.each([[["24.500"]], [["24,500", "1200"]], [["24.500", "1,5", "1.5"]]])(
    "%j settle nothing",
    async (cells) => {
      expect((await look(column("mass", cells))).questions).toEqual(["decimal"]);
      const [point, comma] = [
        await look(column("mass", cells), "--decimal point"),
        await look(column("mass", cells), "--decimal comma"),
      ];
      expect([point.cells("mass")[0], comma.cells("mass")[0]]).toEqual(
        cells[0][2] === "." ? [0.0245, 24.5] : [24.5, 0.0245],
      );
    },
  );

  test("that are negative or no figure make a line faulty, as electricity does", async () => {
    const found = await look(
      lines({ mass: "-5" }, { mass: "5%" }, { mass: "" }, { code: "27160000" }, { mass: "0" }),
    );
    expect(found.warnings.slice(0, -1)).toEqual([
      'Row 2: Net mass: "-5" cannot be used.',
      'Row 3: Net mass: "5%" cannot be used.',
      "Row 4: Net mass: missing.",
      expect.stringMatching(/^Row 5: Electricity/),
    ]);
    expect(found.cells("mass")[3]).toBe("");
  });
});

describe("dates", () => {
  test("are read in each form, and their times ignored", async () => {
    const forms = [
      "46112",
      "46112.99",
      "2026-03-31",
      "2026/3/31 24:00",
      "2026-03-31T23:30:00-05:00",
      "20260331",
      "20260331235959",
      "31.03.2026",
      "31.3.2026 23.59",
      "31/03/2026 11:59 PM",
      "31-03-2026",
      "31 March 2026",
      "31-Mar-26",
      "31.03.26",
    ];
    const found = await look(column("released", forms));
    expect(days(found)).toEqual(forms.map(() => "2026-03-31"));
    expect(found.warnings).toContainEqual(
      expect.stringMatching(/^Rows 14–15: The year has two digits/),
    );
  });

  test("that are no day make a line faulty", async () => {
    const cells = ["2026", "2026-03", "30.02.2026", "03.31.2026", "26-03-31", "soon"];
    expect((await look(column("released", cells), "--faulty skip")).skipped).toEqual({
      faulty: cells.length,
    });
  });

  test.each([
    [["03.04.2026"], "", "2026-04-03"],
    [["03/04/2026", "13/04/2026"], "", "2026-04-03"],
    [["03/04/2026", "04/13/2026"], "", "2026-03-04"],
    [["03/04/2026", "04/13/2026"], "--date-order dmy", "2026-03-04"],
    [["03/04/2026"], "--date-order dmy", "2026-04-03"],
    [["03-04-2026"], "--date-order mdy", "2026-03-04"],
  ])("%j %s starts with %s", async (cells, flags, day) => {
    const found = await look(column("released", cells), flags);
    expect([found.questions, days(found)[0]]).toEqual([[], day]);
  });

  test.each([
    [["03/04/2026"]],
    [["03/04/2026", "13.04.2026", "31/31/2026"]],
    [["13/04/2026", "04/13/2026"]],
  ])("%j leave the order open", async (cells) => {
    expect((await look(column("released", cells))).questions).toEqual(["date-order"]);
  });

  test("of acceptance fill only blanks", async () => {
    const accepted = "2026-01-05";
    const found = await look(
      lines({ accepted }, { accepted, released: "" }, { accepted, released: "soon" }),
    );
    expect(days(found)).toEqual(["2026-02-03", accepted, "? soon"]);
    expect(days(await look(lines({ accepted, released: undefined })))).toEqual([accepted]);
  });
});

test("procedures are read joined or apart, with their lost zeros", async () => {
  const cases = [
    [["6110F01"], "6110", true],
    [["61 10 F02"], "6110", true],
    [["61-10", "", "C07, F03"], "6110", true],
    [["61", "10", "f05"], "6110", true],
    [["40F01"], "4000", true],
    [["4000000"], "4000", false],
    [["4000", "", "F04"], "4000", false],
    [["40001RV"], "4000", false],
    [["700"], "0700", false],
    [["7", "0"], "0700", false],
    [["700000"], "0700", false],
    [["171"], "0171", false],
    [["40", "7"], "4007", false],
    [["4000 Release for free circulation"], "4000", false],
    [["4.051"], "4051", false],
    [["IM4"], "IM4", false],
  ];
  const { found } = await look(
    lines(
      ...cases.map(([[procedure, previous, additional]]) => ({ procedure, previous, additional })),
    ),
  );
  expect(found.lines.map(({ procedure, returned }) => [procedure.key, returned])).toEqual(
    cases.map(([, ...read]) => read),
  );
});
