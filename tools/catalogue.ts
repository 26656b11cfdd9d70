/** What the catalogue loads on request, at hand without waiting: for scripts and for lists of tests. */
/* eslint-disable @typescript-eslint/no-require-imports */
import { families } from "../src/catalogue";
import type { HelpByName } from "../src/core";
import type { Form } from "../src/sheets/form";
import { defaultFactors } from "../src/standards/default-factors";

const folders = families.map(({ id }) => id.toLowerCase());

export const help: HelpByName = Object.assign(
  {},
  ...folders.map((folder) => require(`../src/standards/${folder}/help.ts`).help),
);

export const templates: readonly Form[] = [
  ...folders.flatMap(
    (folder) => require(`../src/standards/${folder}/templates/index.ts`).templates,
  ),
  defaultFactors(families),
];
