import type { Form } from "../../../sheets/form";

export const templates: readonly Form[] = [];
