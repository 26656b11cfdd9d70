import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const ROOT = join(__dirname, "../..");
const FOLDERS = ["src", "functions", "taskpane", "standalone", "tools", "bench"];
/** An import of types alone, or one made on demand, plays no part in the order of loading. */
const LOADED = /^(?:import|export)\s(?!type\s)(?:[^;"]*?\sfrom\s)?"(\.[^"]*)"/gm;

function importsOf(file) {
  return Array.from(readFileSync(file, "utf8").matchAll(LOADED)).flatMap(([, path]) =>
    [".ts", ".tsx", "/index.ts", "/index.tsx"]
      .map((end) => join(dirname(file), path + end))
      .filter((each) => existsSync(each)),
  );
}

test("no module loads itself through others", () => {
  const [circles, done] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) importsOf(file).forEach((next) => visit(next, [...trail, file]));
    done.add(file);
  }
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(ROOT, folder, path)),
  ).filter((path) => /\.tsx?$/.test(path));
  files.forEach((file) => visit(file, []));
  expect(importsOf(join(ROOT, "taskpane/mount.tsx"))).toEqual([join(ROOT, "taskpane/pane.tsx")]);
  expect(circles.map((circle) => circle.map((file) => relative(ROOT, file)))).toEqual([]);
});
