import fc from "fast-check";
import { FileError } from "../../../src/files/file-error";
import { listingOf } from "../../../src/imports/customs/listing";
import { EXPECTED, lines, look, sample } from "./support";

const SEED = 2026;
const ALL_ANSWERS =
  "--decimal comma --date-order dmy --duplicates last --year 2026 --preferential yes --procedure blank=count,6110=returned,99=skip --assumed-price 80";

const anyOf = fc.constantFrom;
const line = fc.record({
  mrn: anyOf("A", "B", "C", ""),
  item: anyOf(1, 2, ""),
  status: anyOf("released", "released", "released", "cancelled", ""),
  eori: anyOf("FR1", "FR1", "FR1", "FR2", ""),
  released: anyOf(
    "2026-02-03",
    "03/08/2026",
    "20261130",
    "46100",
    "2025-12-31",
    "2027-01-01",
    "?",
    "",
  ),
  code: anyOf(
    "72083900",
    "76042100",
    "28041000",
    "84818081",
    "8023200",
    "7202",
    "27160000",
    "?",
    "",
  ),
  origin: anyOf("TR", "China", "IN - Inde", "NO", "N/A", ""),
  preferential: anyOf("", "", "TR", "CH"),
  mass: anyOf("24.500", "1200", "0,5", "20000000", "-1", ""),
  procedure: anyOf("4000", "4000", "4051", "6121", "6110", "7100", "99", ""),
});

test("every row of every file is counted, skipped or ignored exactly once", async () => {
  const file = fc.array(
    fc.oneof({ weight: 6, arbitrary: line }, anyOf("blank", "title", "header")),
    { maxLength: 25 },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(file, { minLength: 2, maxLength: 3 }),
      anyOf("keep", "skip"),
      async (drawn, faulty) => {
        const first = { mrn: "Z", item: 1, status: "", eori: "FR1", preferential: "" };
        const files = drawn.map((rows) => {
          const [header, opening] = lines(first);
          const others = { blank: [], title: ["Page 2"], header };
          return [
            ["Export"],
            header,
            opening,
            ...rows.map((row) => (typeof row === "string" ? others[row] : lines(row)[1])),
          ];
        });
        const found = await look(
          { files: { ...files } },
          `${ALL_ANSWERS} --importer FR1 --faulty ${faulty}`,
        );
        expect(found.questions).toEqual([]);

        const listed = listingOf(found.found, "", "", "en").rows.filter(
          ([kind]) => kind === "Skipped" || kind === "Ignored",
        );
        const counted = found.found.lines.filter(({ skipped }) => !skipped);
        const accounted = [
          ...listed.map(([, where]) => where),
          ...counted.map(({ source, row }) => `${source.origin} › Row ${row.number}`),
        ];
        const filled = files.flatMap((rows, name) =>
          rows.flatMap((cells, at) => (cells.join("") ? `${name} › Row ${at + 1}` : [])),
        );
        expect(accounted.sort()).toEqual(filled.sort());
        expect(Object.values(found.skipped).reduce((a, b) => a + b, found.lines_counted)).toBe(
          found.lines_read,
        );
      },
    ),
    { seed: SEED, numRuns: 60 },
  );
});

const place = fc.noBias(fc.nat(99_999));
const damage = fc.oneof(
  place.map((at) => (bytes) => bytes.slice(0, at % bytes.length)),
  fc.tuple(place, fc.nat(300)).map(
    ([at, count]) =>
      (bytes) =>
        bytes.toSpliced(at % bytes.length, count),
  ),
  fc
    .tuple(
      place,
      fc.nat(3),
      fc.oneof(fc.array(fc.nat(255), { maxLength: 6 }), anyOf([0x22], [0x3b], [9], [10], [0])),
    )
    .map(
      ([at, count, junk]) =>
        (bytes) =>
          bytes.toSpliced(at % bytes.length, count, ...junk),
    ),
);

test.each(Object.entries(EXPECTED))(
  "%s, damaged, gives one message or lines that add up",
  async (name, { flags }) => {
    const whole = [...sample(name)];
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
        const bytes = Uint8Array.from(
          damages.reduce((sofar, each) => (sofar.length > 0 ? each(sofar) : sofar), whole),
        );
        const found = await look(bytes, [...flags, "--faulty", "skip"]).catch((thrown) => thrown);
        if (found instanceof Error) return expect(found).toBeInstanceOf(FileError);
        if (!found.skipped)
          return expect(found.obstacle ?? found.questions[0]).toEqual(expect.any(String));
        expect(Object.values(found.skipped).reduce((a, b) => a + b, found.lines_counted)).toBe(
          found.lines_read,
        );
        expect([found.mass_t, found.threshold_t].every(Number.isFinite)).toBe(true);
        expect(
          [found.certificates, found.cost].every((total) => total === null || total >= 0),
        ).toBe(true);
      }),
      { seed: SEED, numRuns: 80 },
    );
  },
);
