import { Button, Field, Link, Select } from "@fluentui/react-components";
import { type ReactNode, useCallback, useState } from "react";
import { type Text, t } from "../../../src/core";
import { checkWorkbook } from "../../../src/imports/commission";
import { readEstimate } from "../../../src/imports/suppliers/fill";
import { type Supplier, supplierOf } from "../../../src/imports/suppliers/offers";
import { FilePicker, bytesOf } from "../../ui/file-picker";
import { useSay } from "../../ui/language";
import { Note, Row, Stack } from "../../ui/layout";
import { Await, useLoaded } from "../../ui/loading";
import { useOpen } from "../../ui/navigation";
import { useTasks } from "../../ui/tasks";
import { Notice, troubleText } from "../../ui/trouble";
import { useWorkbook } from "../../ui/workbook";
import { MatchReview } from "./review";

const WORDS = {
  choose: t("Choose workbooks…", "选择工作簿…", "ブックを選択…"),
  more: t("Add workbooks…", "添加工作簿…", "ブックを追加…"),
  clear: t("Start again", "重新开始", "やり直す"),
  takes: t(
    "One or more copies of the Commission's communication template for installations, version 2.1 or 2.1.1.",
    "一份或多份欧盟委员会的设施信息沟通模板（2.1 或 2.1.1 版）。",
    "欧州委員会の施設向けコミュニケーションテンプレート（バージョン 2.1 または 2.1.1、複数可）。",
  ),
  reading: t("Reading the workbooks…", "正在读取工作簿…", "ブックを読み取り中…"),
  none: t(
    "This workbook has no CBAM import cost estimate. Open the workbook that has your import lines, or insert one:",
    "本工作簿中没有 CBAM 进口成本估算表。请打开含进口明细的工作簿，或插入一份：",
    "このブックに CBAM 輸入コストの試算がありません。輸入明細のあるブックを開くか、挿入してください：",
  ),
  templates: t("Templates", "模板", "様式"),
  which: t("The estimate that starts on", "估算表的首张工作表", "対象の試算（最初のシート）"),
};

interface Picked {
  suppliers: Supplier[];
  refused: { file: string; reason: Text }[];
}

const NOTHING: Picked = { suppliers: [], refused: [] };

export default function SuppliersJob(): ReactNode {
  const [say, open, workbook, { run, busy }] = [useSay(), useOpen(), useWorkbook(), useTasks()];
  const [{ suppliers, refused }, setPicked] = useState(NOTHING);
  const [wanted, setWanted] = useState<string>();
  const loaded = useLoaded(useCallback(() => readEstimate(workbook, wanted), [workbook, wanted]));

  const read = (...files: File[]): void =>
    run({
      label: WORDS.reading,
      cancellable: true,
      heavy: true,
      async work({ progress, signal }) {
        const next: Picked = { suppliers, refused: [] };
        for (const [at, file] of files.entries()) {
          const watcher = {
            signal,
            progress: (done: number) => progress((at + done) / files.length),
          };
          try {
            const found = supplierOf(file.name, await checkWorkbook(await bytesOf(file), watcher));
            next.suppliers = [...next.suppliers.filter(({ id }) => id !== found.id), found];
          } catch (thrown) {
            signal.throwIfAborted();
            next.refused.push({ file: file.name, reason: troubleText(thrown) });
          }
        }
        setPicked(next);
        loaded.reload();
        return undefined;
      },
    });

  const hasSome = suppliers.length > 0;
  return (
    <Stack>
      <Row wrap>
        <FilePicker
          accept=".xlsx,.xlsm"
          multiple
          label={hasSome ? WORDS.more : WORDS.choose}
          onPick={read}
        />
        {hasSome && (
          <Button disabledFocusable={busy} onClick={() => setPicked(NOTHING)}>
            {say(WORDS.clear)}
          </Button>
        )}
      </Row>
      {!hasSome && <Note>{say(WORDS.takes)}</Note>}
      {refused.map(({ file, reason }, at) => (
        <div key={at} role="alert">
          <Notice intent="error">
            <strong>{file}</strong> {say(reason)}
          </Notice>
        </div>
      ))}
      <Await loaded={loaded}>
        {({ names, estimate }) => (
          <>
            {!estimate && (
              <Notice intent="warning">
                {say(WORDS.none)}{" "}
                <Link inline onClick={() => open("templates", "cbam-import-cost")}>
                  {say(WORDS.templates)}
                </Link>
              </Notice>
            )}
            {names.length > 1 && (
              <Field label={say(WORDS.which)}>
                <Select value={estimate?.name} onChange={(_, { value }) => setWanted(value)}>
                  {names.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </Select>
              </Field>
            )}
            {estimate && hasSome && (
              <MatchReview
                key={estimate.name}
                {...{ estimate, suppliers }}
                pending={loaded.pending}
                onStale={loaded.reload}
              />
            )}
          </>
        )}
      </Await>
    </Stack>
  );
}
