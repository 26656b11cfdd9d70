import type { ReactNode } from "react";
import { type Definition, t } from "../../src/core";
import { Back } from "../ui/entry";
import { useHelp } from "../ui/help";
import { useSay } from "../ui/language";
import { Stack, Title } from "../ui/layout";
import { useOpen } from "../ui/navigation";
import { Parts } from "../ui/parts";
import { CallForm } from "./form";
import { Help } from "./help";

export function FunctionPage({ definition }: { definition: Definition }): ReactNode {
  const { summary } = useHelp()[definition.name];
  const [say, open] = [useSay(), useOpen()];
  return (
    <Stack>
      <Stack gap={4}>
        <Back
          to={t("All functions", "全部函数", "すべての関数")}
          onBack={() => open("functions")}
        />
        <Title focus>{definition.name}</Title>
        {say(summary)}
      </Stack>
      <Parts
        parts={[
          { title: t("About", "说明", "説明"), content: <Help definition={definition} /> },
          {
            title: t("Build a formula", "生成公式", "数式を作成"),
            content: <CallForm definition={definition} />,
          },
        ]}
      />
    </Stack>
  );
}
