/** What a template is declared with. */
export type * from "./blocks";
export * from "./checks";
export { type Form, type FormContext, defineTemplate } from "./define";
export * from "./formulas";
export { WARNING_LOOK } from "./look";
export * from "./matching";
