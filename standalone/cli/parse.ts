import { parseArgs } from "node:util";
import { t } from "../../src/core/text";
import { type Command, UsageError } from "./command";

export interface Parsed {
  operands: string[];
  flags: Record<string, string | boolean | undefined>;
}

/** Reads what it can and refuses nothing: enough to find the command and the language. */
export function skim(args: string[], flags: Command["flags"]): Parsed {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => {
      const type = value ? "string" : "boolean";
      return [name, { type, multiple: !!value?.endsWith(",…"), ...(short && { short }) }] as const;
    }),
  );
  // The strict mode has messages of its own, in English only.
  const { positionals, values } = parseArgs({ args, options, strict: false });
  // A list may be given in parts. One that lacks its value spoils the whole.
  const whole = Object.entries(values).map(([name, given]) => [
    name,
    Array.isArray(given)
      ? (given.find((part) => part === true || /^$|^--/.test(String(part))) ?? given.join(","))
      : given,
  ]);
  return { operands: positionals, flags: Object.fromEntries(whole) };
}

export function checkFlags(given: Parsed["flags"], declared: Command["flags"]): void {
  for (const [name, value] of Object.entries(given)) {
    const flag = name.length === 1 ? `-${name}` : `--${name}`;
    if (!Object.hasOwn(declared, name)) {
      throw new UsageError(
        t(
          `There is no option ${flag}.`,
          `没有 ${flag} 选项。`,
          `${flag} というオプションはありません。`,
        ),
      );
    }
    if (declared[name].value && (typeof value !== "string" || /^$|^--/.test(value))) {
      throw new UsageError(
        t(`${flag} needs a value.`, `${flag} 需要一个值。`, `${flag} には値が必要です。`),
      );
    }
    if (!declared[name].value && value !== true) {
      throw new UsageError(
        t(`${flag} takes no value.`, `${flag} 不接受值。`, `${flag} に値は指定できません。`),
      );
    }
  }
}

export function checkOperands(given: readonly string[], { operands }: Command): void {
  const missing = operands.slice(given.length).find(({ optional }) => !optional)?.name;
  if (missing) {
    throw new UsageError(
      t(`<${missing}> is missing.`, `缺少 <${missing}>。`, `<${missing}> がありません。`),
    );
  }
  const extra = given.at(operands.length);
  if (extra === undefined || operands.at(-1)?.repeats) return;
  throw new UsageError(
    t(
      `"${extra}" is one argument too many. Put quotes around an argument that has spaces.`,
      `参数“${extra}”是多余的。含空格的参数请加引号。`,
      `引数「${extra}」は余分です。空白を含む引数は引用符で囲んでください。`,
    ),
  );
}
