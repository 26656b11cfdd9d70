import { spawnSync } from "node:child_process";
import { join } from "node:path";

const build = (...args) =>
  spawnSync(process.execPath, [join(__dirname, "../../tools/build.mjs"), ...args], {
    encoding: "utf8",
  });

test.each([
  [["--base-url", "http://example.com/"], "https address"],
  [["--base-url", "https://example.com/?a=1"], "https address"],
  [["--only", "everything"], '--only is "everything"'],
  [["--chine"], "--chine"],
])("the build refuses %j and shows its usage", (args, fragment) => {
  const { status, stderr } = build(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(fragment);
  expect(stderr).toMatch("Usage:");
});

test.each([
  [false, "https://appsforoffice.microsoft.com"],
  [true, "https://appsforoffice.cdn.partner.office365.cn"],
])("with china %s, the add-in's page may reach its own site and %s only", (china, origin) => {
  // The bundler is an ES module, which Jest does not load.
  const source = `import { addInPage } from "./rspack.config.mjs";
    console.log(JSON.stringify(addInPage(${china})))`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", source], {
    cwd: join(__dirname, "../.."),
  });
  const { officeJs, policy } = JSON.parse(stdout).templateParameters;
  expect(new URL(officeJs).origin).toBe(origin);
  expect(policy.match(/https?:[^ ;]*/g)).toEqual([origin, origin]);
  expect(policy).toMatch(`default-src 'self'; script-src 'self' ${origin}; frame-src ${origin};`);
});
