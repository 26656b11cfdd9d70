import type { Form } from "../../../sheets/form";
import { monitoringPlan } from "./plan";
import { emissionsReport } from "./report";

export const cbamTemplates: readonly Form[] = [monitoringPlan, emissionsReport];
