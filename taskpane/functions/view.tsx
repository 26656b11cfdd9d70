import { Accordion } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { families, findFunction } from "../../src/catalogue";
import { type Definition, t } from "../../src/core";
import { Entry, Group, HitCount, Search } from "../ui/entry";
import { useHelp } from "../ui/help";
import { useSay } from "../ui/language";
import { Stack } from "../ui/layout";
import { ListOrPage } from "../ui/list-or-page";
import { useOpen } from "../ui/navigation";
import { FunctionPage } from "./page";
import { searchFunctions } from "./search";

const SEARCH = t(
  "Search by name, clause or words",
  "按名称、条款或关键词搜索",
  "名前、条項、語句で検索",
);

/** `subject` is the name of the function whose page is open. */
export default function FunctionsView({ subject }: { subject?: string }): ReactNode {
  const help = useHelp();
  const [query, setQuery] = useState("");
  const hits = useMemo(
    () => (query.trim() ? searchFunctions(query, help) : undefined),
    [query, help],
  );
  const say = useSay();
  const definition = subject === undefined ? undefined : findFunction(subject);
  return (
    <ListOrPage page={definition && <FunctionPage key={definition.name} definition={definition} />}>
      <Stack gap={8}>
        <Search label={SEARCH} query={query} onQuery={setQuery} />
        {hits && <HitCount count={hits.length} />}
        {hits ? (
          <Entries definitions={hits} />
        ) : (
          <Accordion multiple collapsible>
            {families.map(({ id, title, functions }) => (
              <Group key={id} name={id} detail={say(title)} count={functions.length}>
                <Entries definitions={functions} />
              </Group>
            ))}
          </Accordion>
        )}
      </Stack>
    </ListOrPage>
  );
}

function Entries({ definitions }: { definitions: readonly Definition[] }): ReactNode {
  const [help, say, open] = [useHelp(), useSay(), useOpen()];
  return (
    <div>
      {definitions.map(({ name }) => (
        <Entry
          key={name}
          name={name}
          detail={say(help[name].summary)}
          onOpen={() => open("functions", name)}
        />
      ))}
    </div>
  );
}
