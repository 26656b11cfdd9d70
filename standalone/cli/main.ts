import { run } from "./run";

// A reader such as `head` may stop listening before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2), {
  locale: Intl.DateTimeFormat().resolvedOptions().locale,
  print: (line) => process.stdout.write(`${line}\n`),
  complain: (line) => process.stderr.write(`${line}\n`),
}).then((status) => {
  process.exitCode = status;
});
