import type { Form } from "../../../sheets/form";
import { annualReport } from "./annual-report";

export const cnTemplates: readonly Form[] = [annualReport];
