/** The formulas of part E for one calendar year. */
import { combine, firstOf } from "../../../sheets/form";
import { DRIVER, FACILITY, SUPPLY } from "./fixed";

/** Names a row's cell in the year's column: `cell("baseline", "fCap")`. */
export type CellOf = (table: string, row: string) => string;
export type Equation = (cell: CellOf) => string;

export type Energy = "electricity" | "heat" | "mechanical";

function fixed(key: string): string {
  return `[fixed.value:${key}]`;
}

function is(key: string, choice: string): string {
  return `${fixed(key)}="${choice}"`;
}

/** `formula`, or the incomplete mark unless all of `cells` hold numbers. */
export function needing(cells: readonly string[], formula: string): string {
  return `IF(COUNT(${cells.join(",")})<${cells.length},[!incomplete],${formula})`;
}

export function inYear(cell: CellOf): string {
  const year = cell("baseline", "year");
  return `([months.from]>=DATE(${year},1,1))*([months.from]<DATE(${year}+1,1,1))`;
}

/** A yearly figure, cut down to the part of the year that lies in the period. */
function prorated(cell: CellOf, yearly: string): string {
  const year = cell("baseline", "year");
  return `${yearly}*${cell("baseline", "days")}/(DATE(${year}+1,1,1)-DATE(${year},1,1))`;
}

/** The year's sum of a monitored column; empty if the project does not have it. */
export function monitored(column: string): Equation {
  return (cell) =>
    `IF(COUNT([months.${column}])=0,"",SUMPRODUCT(${inYear(cell)},[months.${column}]))`;
}

export const heatSupplied: Equation = (cell) => {
  const columns = ["steam", "steamEnthalpy", "feedEnthalpy"].map(
    (id) => `FILTER([months.${id}],${inYear(cell)})`,
  );
  return `IF(COUNT([months.steam])=0,"",CCER.HEAT_STEAM(${columns.join(",")}))`;
};

/** The part of a supply that would not have been recovered anyway. */
export function credited(energy: Energy): Equation {
  return (cell) => {
    const [output, before] = [cell("baseline", energy), fixed(`${energy}Before`)];
    const existing = `CCER.ABOVE_HISTORY(${output},${prorated(cell, before)})`;
    const built = `CCER.ABOVE_PRACTICE(${output},${fixed("practice")})`;
    return firstOf(
      [
        [`${output}=""`, '""'],
        [is("facility", FACILITY.existing), needing([before], existing)],
        [is("facility", FACILITY.built), needing([fixed("practice")], built)],
      ],
      "[!incomplete]",
    );
  };
}

export const cap: Equation = (cell) => {
  const [typed, actual] = [cell("baseline", "ownCap"), cell("baseline", "carrier")];
  const capped = `CCER.FCAP(${prorated(cell, fixed("cap"))},${actual})`;
  return firstOf(
    [
      [`${typed}<>""`, typed],
      [is("facility", FACILITY.built), "1"],
    ],
    needing([fixed("cap"), actual], capped),
  );
};

export const powerFactor: Equation = () => {
  const margins = [fixed("om"), fixed("bm")];
  const fuel = fixed("plantFuel");
  return firstOf([
    [
      is("supply", SUPPLY.grid),
      needing(margins, `CCER.GRID_CM(${margins.join(",")},${fixed("weight")})`),
    ],
    [is("supply", SUPPLY.captive), needing([fuel], `CCER.EF_CAPTIVE(${fuel},${fixed("captive")})`)],
  ]);
};

export const heatFactor: Equation = () =>
  `IF(${fixed("heatFuel")}="","",CCER.EF_HEAT(${fixed("heatFuel")},${fixed("heatEfficiency")}))`;

function corrections(cell: CellOf): string[] {
  return [cell("baseline", "fCap"), cell("baseline", "fWcm")];
}

/** A term of separate supply: empty without that energy, or where cogeneration replaces it. */
function separately(cell: CellOf, energy: Energy, formula: (amount: string) => string): string {
  const amount = cell("baseline", `${energy}Credited`);
  return `IF(OR(${amount}="",${is("supply", SUPPLY.cogeneration)}),"",${formula(amount)})`;
}

function call(name: string, needed: readonly string[], ...rest: readonly string[]): string {
  return needing(needed, `CCER.${name}(${[...needed, ...rest].join(",")})`);
}

export const ofElectricity: Equation = (cell) =>
  separately(cell, "electricity", (amount) =>
    call("BE_ELEC", [...corrections(cell), amount, cell("baseline", "powerFactor")]),
  );

export const ofHeat: Equation = (cell) =>
  separately(cell, "heat", (amount) =>
    call("BE_HEAT", [...corrections(cell), amount, cell("baseline", "heatFactor")]),
  );

export const ofMechanical: Equation = (cell) =>
  separately(cell, "mechanical", (amount) => {
    const driven = (driver: string, factor: string): [string, string] => [
      is("driver", driver),
      call(
        "BE_MECH",
        [...corrections(cell), amount, fixed("driverEfficiency"), cell("baseline", factor)],
        `"${driver}"`,
      ),
    ];
    return firstOf(
      [driven(DRIVER.motor, "powerFactor"), driven(DRIVER.turbine, "heatFactor")],
      "[!incomplete]",
    );
  });

export const ofCogeneration: Equation = (cell) => {
  const energies = ["heat", "electricity", "mechanical"].map((id) =>
    cell("baseline", `${id}Credited`),
  );
  const [heat, electricity, mechanical] = energies;
  const efficiency = fixed("driverEfficiency");
  const driver = `IF(OR(${mechanical}="",${efficiency}=""),"",${efficiency})`;
  const args = [
    ...corrections(cell),
    `N(${heat})`,
    `N(${electricity})`,
    fixed("plantFuel"),
    fixed("cogeneration"),
    mechanical,
    driver,
  ];
  const required = [...corrections(cell), fixed("plantFuel")];
  const formula = combine({ required, optional: energies }, `CCER.BE_COGEN(${args.join(",")})`);
  return `IF(${is("supply", SUPPLY.cogeneration)},${formula},"")`;
};

export const ofFlare: Equation = (cell) => {
  const [before, ...records] = ["gasBefore", "support", "flared", "flareFuel"].map(fixed);
  const gas = cell("baseline", "carrier");
  const args = [gas, prorated(cell, before), ...records, fixed("boiler")];
  const formula = needing([gas, before, ...records], `CCER.BE_FLARE(${args.join(",")})`);
  return `IF(COUNTA(${[before, ...records].join(",")})=0,"",${formula})`;
};

export const baselineEmissions: Equation = (cell) => {
  const terms = ["ofElectricity", "ofHeat", "ofMechanical", "ofCogeneration", "ofFlare"].map((id) =>
    cell("baseline", id),
  );
  const sum = `IF(COUNT(${terms.join(",")})=0,[!incomplete],SUM(${terms.join(",")}))`;
  return combine({ required: corrections(cell), optional: terms }, sum);
};

export const ofPowerUsed: Equation = (cell) => {
  const used = cell("project", "power");
  const from = (factor: string): string => call("PROJECT_EMISSIONS", [used, factor, fixed("loss")]);
  return firstOf(
    [
      [`${used}=0`, "0"],
      [`${fixed("projectFactor")}=""`, from(cell("baseline", "powerFactor"))],
    ],
    from(fixed("projectFactor")),
  );
};

export const ofFuelUsed: Equation = (cell) => {
  const args = [cell("project", "fuel"), fixed("ncv"), fixed("auxiliaryFuel")];
  const formula = needing(args, `CCER.PROJECT_EMISSIONS(0,0,0,${args.join(",")})`);
  return `IF(N(${args[0]})=0,${args[0]},${formula})`;
};
