// Rewrites the project's own manifest.xml: `node tools/run-ts.mjs tools/site/local-manifest.ts`.
import { writeFileSync } from "node:fs";
import { LOCAL_URL, manifest } from "./manifest";

writeFileSync("manifest.xml", manifest(LOCAL_URL));
