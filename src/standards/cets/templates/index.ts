import type { Form } from "../../../sheets/form";
import { aluminiumReport } from "./aluminium";
import { cementReport } from "./cement";
import { powerReport } from "./power";
import { steelReport } from "./steel";

export const templates: readonly Form[] = [powerReport, cementReport, steelReport, aluminiumReport];
