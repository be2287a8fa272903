import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort } from "../lib/runtime/ports.ts";
import { commissionApi, madeUpAnnouncement } from "../test/announcements.ts";
import { runWinnerset } from "../test/command.ts";
import { startSite, type Site } from "../test/site.ts";
import { follow, join, press, unfold } from "./support/commissioner.ts";
import { test as base, expect, expectAccessible } from "./support/test.ts";

// A restore needs a site of its own.
const test = base.extend({
  baseURL: async ({}, provide) => provide(`http://localhost:${await freePort("127.0.0.1")}`),
});

test("after a restore the public is told, and the commission brings a newer file and voids", async ({
  page,
  baseURL,
}) => {
  test.setTimeout(400_000);
  const folder = mkdtempSync(path.join(tmpdir(), "winnerset-restore-"));
  const backup = path.join(folder, "site.gz");
  const envOf = (name: string) => ({ PORT: new URL(baseURL!).port, WINNERSET_DATA_DIR: path.join(folder, name) });
  let site: Site | undefined;
  try {
    site = await startSite({ env: envOf("lost"), args: ["--no-worker"] });
    await page.goto(site.signInUrl!);
    await page.getByLabel("Email address").fill("clerk@example.org");
    await join(page, "Made-up Clerk");
    await site.api.publish({ slug: "board", title: "Made-up board" });
    await site.api.publish({ slug: "panel", title: "Made-up panel" });
    await commissionApi(site.url).announce(madeUpAnnouncement(1, { slug: "town" }));
    await runWinnerset(["backup", backup], envOf("lost"));
    await site.api.submit("board", ["c1", "c2", "c3"]);
    const buffer = Buffer.from(await (await fetch(`${site.url}/api/v1/elections/board/audit.zip`)).arrayBuffer());
    await page.goto("about:blank");
    await site.stop();
    await runWinnerset(["restore", backup], envOf("restored"));
    site = await startSite({ env: envOf("restored"), args: ["--no-worker"] });

    for (const address of ["/a/town", "/e/board"]) {
      await page.goto(address);
      await expect(page.getByText("The site was restored from a backup.")).toBeVisible();
      await expectAccessible(page);
    }
    await expect(page.getByText("It is on hold")).toBeVisible();
    await expect(page.getByRole("timer")).toHaveCount(0);

    await page.goto("/commission");
    const held = page.getByRole("table", { name: "On hold" });
    await expect(held.getByRole("link")).toHaveText(["Made-up board", "Made-up panel", "A made-up assembly"]);
    await page.getByLabel("Newer audit files and signed copies").setInputFiles([
      { name: "audit.zip", mimeType: "application/zip", buffer },
      { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Not an audit file.") },
    ]);
    await expect(page.getByText("/e/board has gained 1 event.")).toBeVisible();
    await expect(page.getByText(/notes\.txt: .*not a zip file/)).toBeVisible();
    await expectAccessible(page);

    await follow(held, "Made-up panel");
    await unfold(page, "Void the election");
    await expectAccessible(page);
    await page.getByLabel("Reason for voiding").fill("Submissions may have been lost.");
    await page.getByLabel("I understand that this cannot be undone.").check();
    await press(page, "Void the election");
    await expect(page.getByRole("link", { name: "Prepare its replacement" })).toBeVisible();

    await runWinnerset(["release", "--nothing-lost"], envOf("restored"));
    await page.goto("/commission");
    await expect(page.getByRole("link", { name: "Made-up board" })).toHaveCount(1);
    await expect(held).toHaveCount(0);
    await page.goto("about:blank");
  } finally {
    await site?.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
});
