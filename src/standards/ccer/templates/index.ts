import type { Form } from "../../../sheets/form";
import { monitoringReport } from "./monitoring-report";

export const templates: readonly Form[] = [monitoringReport];
