import { run } from "../../standalone/cli/run";

/** Runs a command line in this process, on an English system. */
export async function cli(...args) {
  const [out, err] = [[], []];
  const terminal = {
    locale: "en-US",
    print: (line) => out.push(line),
    complain: (line) => err.push(line),
  };
  const status = await run(args, terminal);
  return { status, stdout: out.join("\n"), stderr: err.join("\n") };
}
