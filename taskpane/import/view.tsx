import { type ReactNode, Suspense } from "react";
import { t } from "../../src/core";
import { Back, Entry } from "../ui/entry";
import { useSay } from "../ui/language";
import { List, Note, Stack, Title } from "../ui/layout";
import { Waiting } from "../ui/loading";
import { useOpen } from "../ui/navigation";
import { JOBS } from "./jobs";

const ALL = t("All jobs", "全部任务", "すべての作業");
const PRIVATE = t(
  "Files are read on this computer. They are never changed or sent anywhere.",
  "文件仅在本机读取，不会被修改或上传。",
  "ファイルはこのコンピューター上で読み取ります。変更も送信もしません。",
);

export default function ImportView({ subject }: { subject?: string }): ReactNode {
  const [say, open] = [useSay(), useOpen()];
  const job = JOBS.find(({ id }) => id === subject);
  if (job) {
    return (
      <Stack>
        <Stack gap={4}>
          <Back to={ALL} onBack={() => open("import")} />
          <Title focus>{say(job.title)}</Title>
          {say(job.summary)}
        </Stack>
        <Suspense fallback={<Waiting />}>
          <job.Content />
        </Suspense>
      </Stack>
    );
  }
  return (
    <Stack>
      <List>
        {JOBS.map(({ id, title, summary }) => (
          <li key={id}>
            <Entry name={say(title)} detail={say(summary)} onOpen={() => open("import", id)} />
          </li>
        ))}
      </List>
      <Note>{say(PRIVATE)}</Note>
    </Stack>
  );
}
