/** What a sector's report is declared with. ../cement/ is the model. */
export * from "./allowances";
export * from "./front";
export * from "./fuels";
export * from "./items";
export * from "./monthly";
export { type Holder, IS_ORDINARY, looksSpecial } from "./position";
export * from "./report";
