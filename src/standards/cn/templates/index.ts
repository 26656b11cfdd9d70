import type { Form } from "../../../sheets/form";
import { annualReport } from "./annual-report";
import { verification } from "./verification";

export const templates: readonly Form[] = [annualReport, verification];
