import { existsSync } from "node:fs";
import { type Server, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { t } from "../../../src/core/text";
import { InputError, UsageError, command } from "../command";
import { siteFiles } from "../site-files";

/** The browser keeps work by address, so the port stays the same unless the user changes it. */
const DEFAULT_PORT = 3000;
const LOOPBACK = "127.0.0.1";
/** From dist/cli, where the built command lies. */
const SITE = join(__dirname, "../site");

export const serveCommand = command({
  name: "serve",
  summary: t(
    "Serves the browser workbook to this computer only.",
    "启动浏览器工作簿，仅供本机访问。",
    "ブラウザー版ブックをこのコンピューターだけに公開します。",
  ),
  operands: [],
  flags: {
    port: {
      value: "number",
      help: t(
        `Default: ${DEFAULT_PORT}. With 0, any free port.`,
        `默认为 ${DEFAULT_PORT}；0 表示任一空闲端口。`,
        `既定は ${DEFAULT_PORT}。0 は空いている任意のポートです。`,
      ),
    },
  },
  example: "serve --port 8080",
  async run({ flags, language, print }) {
    const port = flags.port === undefined ? DEFAULT_PORT : readPort(flags.port);
    if (!existsSync(join(SITE, "index.html"))) throw noSite();
    const server = createServer(siteFiles(SITE));
    await listen(server, port);
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    const announcement = t(
      `The browser workbook is at ${address} (Ctrl+C stops it)`,
      `浏览器工作簿的地址为 ${address} （按 Ctrl+C 停止）`,
      `ブラウザー版ブックのアドレスは ${address} です（Ctrl+C で停止）`,
    );
    print(announcement[language]);
  },
});

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(
    t(
      `--port is "${text}". It must be a whole number from 0 to 65535.`,
      `--port 为“${text}”，应为 0 至 65535 的整数。`,
      `--port は「${text}」です。0～65535 の整数を指定してください。`,
    ),
  );
}

function listen(server: Server, port: number): Promise<Server> {
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "EADDRINUSE" || error.code === "EACCES" ? portTaken(port) : error),
    );
    server.listen(port, LOOPBACK, () => resolve(server));
  });
}

function portTaken(port: number): InputError {
  return new InputError(
    t(
      `Port ${port} is in use or reserved. Stop the program that has it, or choose another with --port.`,
      `端口 ${port} 已被占用或保留。请停止占用它的程序，或用 --port 另选端口。`,
      `ポート ${port} は使用中または予約済みです。使用中のプログラムを止めるか、--port で別のポートを指定してください。`,
    ),
  );
}

function noSite(): InputError {
  return new InputError(
    t(
      `The site is missing from ${SITE}. Run npm run build.`,
      `${SITE} 中没有网站文件。请运行 npm run build。`,
      `${SITE} にサイトがありません。npm run build を実行してください。`,
    ),
  );
}
