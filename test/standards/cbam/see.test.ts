import fc from "fast-check";
import { call } from "../../../src/library";
import { column, expectClose } from "../../support/cases";
import { between, gives, law, refuses } from "./checks";

gives("CBAM.SEE", [
  ["blank ranges count as omitted", [10, 4, column("", ""), column("", "")], 2.5],
  ["one SEE for all rows", [10, 4, column(1, "", 2), 2], 4],
]);
refuses("CBAM.SEE", [
  ["masses alone", [1, 1, 5], "#VALUE!", "precursor_see is blank"],
  ["SEE alone", [1, 1, null, 5], "#VALUE!", "precursor_masses is blank"],
  ["a half-blank row", [1, 1, column(1, ""), column(1, 2)], "#VALUE!", "precursor_masses (row 2)"],
  ["negative emissions", [-1, 1], "#VALUE!", "attributed"],
]);

const HEADER = ["Process", "SEE direct", "SEE indirect", "SEE total"];
const [A, B, C] = [
  ["A", 100, 100, 10],
  ["B", 100, 0, 0],
  ["C", 100, 0, 0],
];
const line = (count) => Array.from({ length: count }, (_, at) => [`P${at}`, 1, 1, 0]);

gives("CBAM.SEE_CHAIN", [
  [
    "a loop",
    [
      [A, B],
      [
        ["A", "B", 50],
        ["B", "A", 100],
      ],
    ],
    [HEADER, ["A", 2, 0.2, 2.2], ["B", 2, 0.2, 2.2]],
  ],
  [
    "stocks, and names as typed",
    [
      [
        [" b ", 100, 0, 0],
        [7, 1, 1, 0],
      ],
      [["B", "7", 300]],
    ],
    [HEADER, [" b ", 3, 0, 3], [7, 1, 0, 1]],
  ],
  [
    "an unused purchase and blank flows",
    [[A], [["", ""]], [["X", 9, 9]]],
    [HEADER, ["A", 1, 0.1, 1.1]],
  ],
]);
refuses("CBAM.SEE_CHAIN", [
  ["no process", [[["", "", "", ""]]], "#VALUE!", "No cell"],
  ["a wrong width", [[A], [["A", "X"]]], "#VALUE!", "3 columns"],
  ["a half-blank row", [[["A", 1, "", 1]]], "#VALUE!", "row 1, column 3"],
  ["a header row", [[["Name", "t", "Direct", "Indirect"], A]], "#VALUE!", "row 1, column 2"],
  ["a name twice", [[A, ["a.", 1, 1, 1]]], "#VALUE!", "row 2"],
  ["a name in both blocks", [[A], null, [["a", 1, 1]]], "#VALUE!", "purchased (row 1"],
  ["a name of punctuation", [[["--", 1, 1, 1]]], "#VALUE!", "letter"],
  ["a purchase as consumer", [[A], [["X", "A", 1]], [["X", 1, 1]]], "#N/A", "consumer"],
  ["an unknown precursor", [[A], [["A", "X", 1]]], "#N/A", '"X"'],
  ["consuming itself", [[A], [["A", "a", 1]]], "#VALUE!", "itself"],
  [
    "a closed loop, naming a process in it",
    [
      [C, A, B],
      [
        ["C", "A", 1],
        ["A", "B", 100],
        ["B", "A", 100],
      ],
    ],
    "#VALUE!",
    /"[AB]"/,
  ],
  [
    "a loop that takes more than it makes",
    [
      [A, B],
      [
        ["A", "B", 200],
        ["B", "A", 100],
      ],
    ],
    "#VALUE!",
    "loop",
  ],
  ["too many processes", [line(1001)], "#VALUE!", "1000 processes"],
]);

test("CBAM.SEE_CHAIN solves as many processes as its limit", () => {
  const flows = line(999).map(([name], at) => [name, `P${at + 1}`, 1]);
  expect(call("CBAM.SEE_CHAIN", line(1000), flows)[1]).toEqual(["P0", 1000, 0, 1000]);
});

const NAMES = ["A", "B", "C", "D"];
const plants = fc.record({
  figures: fc.array(fc.tuple(between(100, 500), between(0, 900), between(0, 90)), {
    minLength: 4,
    maxLength: 4,
  }),
  flows: fc
    .array(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...NAMES, "X"), between(0, 9)), {
      maxLength: 10,
    })
    .map((flows) => [
      ["A", "X", 1],
      ...flows.filter(([consumer, precursor]) => consumer !== precursor),
    ]),
});

law(
  "each row of a chain is CBAM.SEE of its precursors, in any order",
  plants,
  ({ figures, flows }) => {
    const processes = figures.map((row, at) => [NAMES[at], ...row]);
    const bought = ["X", 2, 0.5];
    const solved = call("CBAM.SEE_CHAIN", processes, flows, [bought]).slice(1);
    const seeOf = new Map([...solved, bought].map(([name, ...see]) => [name, see]));
    for (const [name, level, ...attributed] of processes) {
      const used = [[name, "X", 0], ...flows.filter(([consumer]) => consumer === name)];
      const masses = used.map(([, , mass]) => [mass]);
      attributed.forEach((emissions, part) => {
        const see = used.map(([, precursor]) => [seeOf.get(precursor)[part]]);
        expectClose(seeOf.get(name)[part], call("CBAM.SEE", emissions, level, masses, see));
      });
    }
    const reversed = call("CBAM.SEE_CHAIN", processes.toReversed(), flows.toReversed(), [bought]);
    expectClose(reversed.slice(1).toReversed(), solved);
  },
);
