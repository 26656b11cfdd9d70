import type { Form } from "../../../sheets/form";

export const jpTemplates: readonly Form[] = [];
