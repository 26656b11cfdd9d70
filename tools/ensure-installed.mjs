import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const stamp = new URL("node_modules/.installed-lock", root);

/**
 * Installs the locked packages unless they are there. Install scripts are skipped: the packages
 * need none, and our own would build once too often.
 * @returns {void}
 */
export function ensureInstalled() {
  const lock = readFileSync(new URL("package-lock.json", root));
  const wanted = createHash("sha256").update(lock).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.log("Installing packages. The first time takes a few minutes.");
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
  const { status } = spawnSync(command, {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
