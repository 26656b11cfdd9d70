import { readFileSync } from "node:fs";
import { checkWorkbook } from "../../../src/imports/commission";
import { afterLoading } from "../../../src/imports/commission/report";
import { reportInputs } from "../../../src/imports/commission/report-inputs";
import { allAgree, checkAsJson } from "../../../src/imports/commission/summary";
import { INCOMPLETE, openForm } from "../../support/forms";
import { OVERVOLTAGE, checked, moved } from "./support";
import { samplesIn } from "../../support/samples";

const SAMPLES = samplesIn("commission");
const near = (value) => expect.closeTo(value, value > 1000 ? 5 : 9);
const load = (check) => openForm("cbam-emissions-report", { inputs: reportInputs(check) });

test("the report gives the same figures from gaps, namesakes, alloys and every kind of source", async () => {
  const { check, direct, product } = await checked({
    A: {
      E85: "Crude steel",
      E87: "Iron or steel products",
      L87: "Melt",
      E105: "Alloys (FeMn, FeCr, FeNi)",
    },
    B: {
      N17: 99,
      R17: 10,
      ...OVERVOLTAGE,
      AT98: 97,
      E113: "CO2",
      V113: 200,
      X113: 100,
      Z113: 10,
      R113: 25,
    },
    C: { H26: 3000 },
    D: {
      L57: 10,
      L58: 60,
      M61: 5,
      L71: 100,
      L72: 0.4,
      L33: 5,
      ...moved({ L16: 200, L33: 50, L54: 100, L65: 0 }, 260),
    },
    E: moved({ L29: 10, L49: 5, M49: "Default" }, 132),
  });
  const form = await load(check);
  expect(await form.get("products.direct")).toEqual(near(product.direct));
  expect(await form.get("products.defaultShare")).toEqual(near(product.defaultShare));
  expect(await form.get("totalDirect")).toEqual(near(direct));
  expect(await form.column("processes.id")).toEqual(["P1", "P2", "P3", "P4", "P5"]);
  expect(await form.errors()).toEqual([]);
});

test("text where a number belongs does not become 0 in the report", async () => {
  const form = await load((await checked({ D: { L61: "see note" } })).check);
  expect(await form.get("products.direct")).toEqual(INCOMPLETE);
});

test("a typed total that the report has no place for is named", async () => {
  const { check } = await checked({ C: { H26: 1, K26: 7 } });
  expect(afterLoading(check).en).toMatch(/typed in C_Emissions&Energy!K26 were not loaded/);
});

if (SAMPLES) {
  const expected = JSON.parse(readFileSync(`${SAMPLES}/expected.json`, "utf8"));
  test.each(Object.keys(expected))(
    "the Commission's %s agrees, here and in the report",
    async (file) => {
      const { direct_t, products } = expected[file];
      const check = await checkWorkbook(new Uint8Array(readFileSync(`${SAMPLES}/${file}`)));
      expect(checkAsJson(check, "en")).toMatchObject({
        direct_t: near(direct_t),
        products: products.map((each) => ({
          ...each,
          direct: near(each.direct),
          indirect: near(each.indirect),
        })),
      });
      expect(allAgree(check)).toBe(true);

      const form = await load(check);
      for (const [column, id] of [
        ["direct", "direct"],
        ["allIndirect", "indirect"],
      ]) {
        const shown = (await form.column(`products.${column}`)).slice(0, products.length);
        expect(shown).toEqual(products.map((each) => near(each[id])));
      }
      expect(await form.get("totalDirect")).toEqual(near(direct_t));
    },
  );
} else {
  test.skip("the Commission's examples", () => undefined);
}
