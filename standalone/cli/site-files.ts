import { createReadStream, existsSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { constants, createGzip } from "node:zlib";
import sirv from "sirv";

/** Its name holds its hash, so a browser may keep it for good. */
const SCRIPT = /^\/scripts\/workbook\/\w+\.[\da-f]{8}\.(js|css)$/;

/** Answers with the files of a built site. The browser workbook's scripts are sent gzipped. */
export function siteFiles(folder: string): RequestListener {
  // In this mode files are looked up on each request, so a new build shows without a restart.
  const files = sirv(folder, { dev: true });
  return (request, response) => {
    const [script, kind] = SCRIPT.exec(request.url ?? "") ?? [];
    const takesGzip = /\bgzip\b/.test(String(request.headers["accept-encoding"]));
    if (script && takesGzip && existsSync(join(folder, script))) {
      response.writeHead(200, {
        "Content-Type": kind === "js" ? "text/javascript" : "text/css",
        "Content-Encoding": "gzip",
        "Cache-Control": "max-age=31536000, immutable",
        Vary: "Accept-Encoding",
      });
      const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 1 << 18 });
      // A failure closes the connection, which tells the browser.
      pipeline(createReadStream(join(folder, script)), gzip, response, () => undefined);
      return;
    }
    // sirv throws on a range such as "bytes=9-1". A server may always send the whole file.
    delete request.headers.range;
    try {
      files(request, response);
    } catch {
      response.writeHead(400).end();
    }
  };
}
