import { startSite } from "../../test/site.ts";
import { chromiumOptions } from "./chromium.ts";

/** One site, with a worker and the demo elections, for the whole run. WINNERSET_E2E_URL names a running one instead. */
export default async function setUp() {
  await chromiumOptions();
  if (process.env.WINNERSET_E2E_URL) return;
  const site = await startSite({ demo: true });
  Object.assign(process.env, { WINNERSET_E2E_URL: site.url, WINNERSET_E2E_DATA_DIR: site.dataDir });
  return site.stop;
}
