/** What a sector's report is declared with. ../cement/ is the model. */
export * from "./allowances";
export * from "./front";
export * from "./fuels";
export * from "./items";
export * from "./monthly";
export * from "./position";
export * from "./report";
