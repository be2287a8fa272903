// `npm start`. The site runs in this same process, so that signals sent to npm reach it.
import { build } from "./steps.mjs";

build(process.argv.includes("--dev") ? "node" : "site");
process.argv.splice(2, 0, "serve");
await import("../bin/winnerset.js");
