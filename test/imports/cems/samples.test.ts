import { readFileSync } from "node:fs";
import { cli } from "../../support/cli";
import { samplesIn } from "../../support/samples";

const FOLDER = samplesIn("cems");
const near = (sums) =>
  Object.fromEntries(Object.entries(sums).map(([id, sum]) => [id, expect.closeTo(sum, 5)]));

if (FOLDER) {
  const expected = JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8"));
  test.each(Object.entries(expected))("the sample %s", async (name, wanted) => {
    const found = JSON.parse((await cli("cems", `${FOLDER}/${name}`, "--json")).stdout);
    for (const key of ["sheet", "records", "step_minutes", "first", "last", "columns"]) {
      expect([key, found[key]]).toEqual([key, wanted[key]]);
    }
    // Their notes, masses and names are no reason for a question.
    expect(found.warnings.join()).not.toMatch(/--(column|ignore|spikes|zeros|daily|meter|basis)/);
    expect(found.sums).toEqual(near(wanted.sums));
    for (const [stack, { records, sums }] of Object.entries(wanted.stacks ?? {})) {
      expect(found.stacks[stack]).toEqual({ records, sums: near(sums) });
    }
  });
} else {
  test.todo("the sample exports, which are absent");
}
