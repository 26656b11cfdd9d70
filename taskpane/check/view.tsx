import type { ReactNode } from "react";
import { UNCERTAINTY_WORDS } from "../../src/audit/uncertainty-sheet";
import { t } from "../../src/core";
import { Stack } from "../ui/layout";
import { Parts } from "../ui/parts";
import { SelfCheck } from "./self-check";
import { UncertaintyCheck } from "./uncertainty";
import { WorkbookCheck } from "./workbook";

export default function CheckView(): ReactNode {
  return (
    <Parts
      parts={[
        {
          title: t("Workbook", "工作簿", "ブック"),
          content: (
            <Stack gap={24}>
              <WorkbookCheck />
              <SelfCheck />
            </Stack>
          ),
        },
        { title: UNCERTAINTY_WORDS.title, content: <UncertaintyCheck /> },
      ]}
    />
  );
}
