import { version } from "../../package.json";
import { commands } from "../../standalone/cli/commands";
import { cli } from "../support/cli";

test("--version is the package's", async () => {
  expect(await cli("--version")).toEqual({ status: 0, stdout: version, stderr: "" });
});

test.each(commands)("help covers $name and its flags", async ({ name, summary, flags }) => {
  expect((await cli("--help")).stdout).toContain(summary.en);
  const { status, stdout } = await cli(name, "-h", "--lang", "ja");
  expect([status, stdout]).toEqual([0, expect.stringContaining(summary.ja)]);
  for (const flag of Object.keys(flags)) expect(stdout).toContain(`--${flag}`);
});

test("no command at all shows help as wrong usage", async () => {
  expect(await cli()).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^Usage/) });
});

test.each([
  [["evaluate"], 'There is no command "evaluate".'],
  [["eval"], "<formula> is missing."],
  [["eval", "1", "2"], '"2" is one argument too many.'],
  [["eval", "1", "--port", "1"], "There is no option --port."],
  [["eval", "1", "--lang", "de"], '--lang is "de".'],
  [["serve", "--port"], "--port needs a value."],
  [["serve", "--port", "70000"], "from 0 to 65535"],
  [["--lang", "zh", "eval"], "缺少 <formula>。"],
])("%j is wrong usage", async (args, message) => {
  const { status, stdout, stderr } = await cli(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.split("\n")).toEqual([expect.stringContaining(message)]);
});
