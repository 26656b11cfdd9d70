import type { Form } from "../../../sheets/form";

export const hjTemplates: readonly Form[] = [];
