import type { Template } from "../sheets/template";

export const templates: readonly Template[] = [];
