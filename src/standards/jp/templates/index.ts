import type { Form } from "../../../sheets/form";
import { greenEnergy } from "./green-energy";

export const templates: readonly Form[] = [greenEnergy];
