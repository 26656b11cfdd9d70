// A line for each family.
export { cbam } from "./cbam";
export { ccer } from "./ccer";
export { cets } from "./cets";
export { cn } from "./cn";
export { ghg } from "./ghg";
export { hj } from "./hj";
export { jp } from "./jp";
