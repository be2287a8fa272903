import type { Command } from "commander";
import { DATA_DIR } from "../../input/site-flags.ts";

interface Flags {
  dataDir?: string;
}

async function onSite(flags: Flags, work: () => Promise<void>): Promise<void> {
  const { withSite } = await import("../../../lib/db/start-up.ts");
  await withSite({ dataDir: flags.dataDir }, work);
}

async function parse(field: "emailField" | "commissionNameField", text: string): Promise<string> {
  const { parseInput } = await import("../../../lib/runtime/parse-input.ts");
  return parseInput((await import("../../../lib/commissions/fields.ts"))[field], text);
}

async function printLink(path: string, advice: string): Promise<void> {
  const { publicUrl } = (await import("../../../lib/runtime/settings.ts")).settings();
  console.error(advice);
  if (!publicUrl) console.error("Put the site's address in front of it, or set WINNERSET_PUBLIC_URL.");
  console.log(`${publicUrl ?? ""}${path}`);
}

async function printInvitation(commissionId: string, email: string): Promise<void> {
  const { invite } = await import("../../../lib/commissions/members.ts");
  await printLink(await invite(commissionId, email), `Send this link to ${email}. It works once, within 7 days.`);
}

export function addCommissionCommands(program: Command): void {
  const group = program
    .command("commission")
    .description("Manage the commissions of a site, as its operator.")
    .helpCommand("help [command]", "Print the help for a command.");
  const add = (name: string, description: string): Command =>
    group
      .command(name)
      .description(description)
      .option(...DATA_DIR);

  add("list", "List each commission's id, name and members.").action((flags: Flags) =>
    onSite(flags, async () => {
      const { listCommissions } = await import("../../../lib/commissions/commissions.ts");
      for (const { id, name, emails } of await listCommissions()) console.log([id, name, emails.join(" ")].join("\t"));
    }),
  );

  add("create", "Create a commission, and print an invitation for its first member.")
    .argument("<name>", "the commission's name, as the public will see it")
    .argument("<email>", "the first member's email address")
    .action(async (nameText: string, emailText: string, flags: Flags) => {
      const name = await parse("commissionNameField", nameText);
      const email = await parse("emailField", emailText);
      await onSite(flags, async () => {
        const { createCommission } = await import("../../../lib/commissions/commissions.ts");
        const id = await createCommission(name);
        console.error(`Created ${name}, with the id ${id}.`);
        await printInvitation(id, email);
      });
    });

  add("invite", "Print a one-time link that makes its holder a commissioner.")
    .argument("<email>", "the new member's email address")
    .option("--commission <id>", "the commission to join, as `commission list` shows it", "default")
    .action(async (emailText: string, flags: Flags & { commission: string }) => {
      const email = await parse("emailField", emailText);
      await onSite(flags, () => printInvitation(flags.commission, email));
    });

  add("reset-password", "Print a one-time link that sets a new password.")
    .argument("<email>", "the address that the member signs in with")
    .action(async (emailText: string, flags: Flags) => {
      const email = await parse("emailField", emailText);
      await onSite(flags, async () => {
        const { passwordResetPath } = await import("../../../lib/commissions/members.ts");
        await printLink(await passwordResetPath(email), `Send this link to ${email}. It works once, within 24 hours.`);
      });
    });
}
