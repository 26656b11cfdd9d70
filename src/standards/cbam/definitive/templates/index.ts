import type { Form } from "../../../../sheets/form";
import { importCost } from "./import-cost";

export const definitiveTemplates: readonly Form[] = [importCost];
