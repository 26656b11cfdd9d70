import type { Form } from "../../../sheets/form";
import { emissionReports } from "./emission-reports";

export const hjTemplates: readonly Form[] = [emissionReports];
