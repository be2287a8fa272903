// Usage: node scripts/build.mjs [last step]
import { build } from "./steps.mjs";

build(process.argv[2] ?? "types");
