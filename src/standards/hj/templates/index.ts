import type { Form } from "../../../sheets/form";
import { emissionReports } from "./emission-reports";
import { testRecords } from "./test-records";

export const templates: readonly Form[] = [emissionReports, testRecords];
