import type { Form } from "../../../sheets/form";
import { importCost } from "../definitive/templates/import-cost";
import { monitoringPlan } from "./plan";
import { emissionsReport } from "./report";

export const templates: readonly Form[] = [monitoringPlan, emissionsReport, importCost];
