import type { Form } from "../../../sheets/form";

export const ccerTemplates: readonly Form[] = [];
