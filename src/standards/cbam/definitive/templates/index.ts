import type { Form } from "../../../../sheets/form";

export const definitiveTemplates: readonly Form[] = [];
