import type { Form } from "../../../sheets/form";
import { uncertaintyCheck } from "./uncertainty-check";

export const templates: readonly Form[] = [uncertaintyCheck];
