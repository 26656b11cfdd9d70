import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { resolve } from "node:path";

const MAIN = resolve(__dirname, "../../dist/cli/main.cjs");
const options = { cwd: tmpdir(), encoding: "utf8" } as const;
const built = (...args) => spawnSync(process.execPath, [MAIN, ...args, "--lang=en"], options);

test("the built command serves the site from any folder, and says when its port is taken", async () => {
  const server = spawn(process.execPath, [MAIN, "serve", "--port", "0"], options);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
    const page = await (await fetch(address)).text();
    expect(page).toContain("<title>Emission Formulas</title>");
    const [script] = /scripts\/workbook\/workbook[\w.]+\.js/.exec(page);
    const sent = (as) => fetch(address + script, { headers: { "accept-encoding": as } });
    const [packed, plain] = [await sent("gzip"), await sent("identity")];
    expect(packed.headers.get("content-encoding")).toBe("gzip");
    expect(packed.headers.get("content-type")).toMatch("javascript");
    expect(plain.headers.get("content-encoding")).toBeNull();
    expect((await packed.text()) === (await plain.text())).toBe(true);
    expect((await fetch(`${address}no-such-page`)).status).toBe(404);
    expect((await fetch(`${address}scripts/workbook/gone.01234567.js`)).status).toBe(404);
    for (const range of ["bytes=9-1", "bytes=-0", "lines"]) {
      expect((await fetch(address, { headers: { range } })).status).toBe(200);
    }
    expect(built("serve", "--port", port)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`^Port ${port} is in use[^\n]*\n$`)),
    });
  } finally {
    server.kill();
  }
});

test("the built command calculates, and then ends by itself", () => {
  const outcome = built("eval", 'CBAM.PFC_SLOPE(0.2, 100000, "CWPB")');
  expect(outcome).toMatchObject({ status: 0, stdout: "22803.066\n", stderr: "" });
});
