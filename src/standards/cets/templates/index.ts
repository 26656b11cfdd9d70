import type { Form } from "../../../sheets/form";
import { cementReport } from "./cement";
import { powerReport } from "./power";

export const templates: readonly Form[] = [powerReport, cementReport];
