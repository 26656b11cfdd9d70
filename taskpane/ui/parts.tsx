import { Tab, tokens } from "@fluentui/react-components";
import { Activity, type ReactNode, useState } from "react";
import type { Text } from "../../src/core";
import { useSay } from "./language";
import { Stack } from "./layout";
import { TabStrip } from "./tab-strip";

/** The parts of one view, under a second row of tabs. A hidden part keeps its state. */
export function Parts({
  parts,
}: {
  parts: readonly { title: Text; content: ReactNode }[];
}): ReactNode {
  const [current, setCurrent] = useState(0);
  const say = useSay();
  return (
    <Stack>
      <TabStrip
        appearance="subtle-circular"
        style={{ columnGap: tokens.spacingHorizontalXS }}
        selectedValue={current}
        onTabSelect={(_, { value }) => setCurrent(Number(value))}
      >
        {parts.map(({ title }, at) => (
          <Tab key={at} value={at} tabIndex={at === current ? 0 : -1}>
            {say(title)}
          </Tab>
        ))}
      </TabStrip>
      {parts.map(({ title, content }, at) => (
        <Activity key={at} mode={at === current ? "visible" : "hidden"}>
          <div role="tabpanel" aria-label={say(title)}>
            {content}
          </div>
        </Activity>
      ))}
    </Stack>
  );
}
