import type { Form } from "../../../sheets/form";

export const cbamTemplates: readonly Form[] = [];
