import type { Form } from "../../../sheets/form";
import { emissionReports } from "./emission-reports";
import { testRecords } from "./test-records";

export const hjTemplates: readonly Form[] = [emissionReports, testRecords];
