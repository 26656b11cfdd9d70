import type { Form } from "../../../sheets/form";

export const ghgTemplates: readonly Form[] = [];
