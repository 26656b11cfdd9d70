import type { Form } from "../../../sheets/form";
import { uncertaintyCheck } from "./uncertainty-check";

export const ghgTemplates: readonly Form[] = [uncertaintyCheck];
