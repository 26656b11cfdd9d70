import type { Form } from "../../../sheets/form";
import { emissionsReport } from "./report";

export const cbamTemplates: readonly Form[] = [emissionsReport];
