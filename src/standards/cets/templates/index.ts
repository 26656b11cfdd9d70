import type { Form } from "../../../sheets/form";
import { cementReport } from "./cement";

export const templates: readonly Form[] = [cementReport];
