"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { cancelAnnouncement, updateAnnouncementListing, withdrawCandidate } from "@/lib/announcements/amend.ts";
import { counted } from "@/lib/ballots/wording.ts";
import { requireOwnAnnouncement } from "@/lib/elections/announcement.ts";
import { closeProvedContests, extendContests } from "@/lib/commissions/open-contests.ts";
import { reasonField } from "@/lib/commissions/fields.ts";
import { readListing } from "@/lib/commissions/forms/read-listing.ts";
import { addSignatures } from "@/lib/commissions/sign-results.ts";
import { extendVote } from "@/lib/vote/extend.ts";
import { blame, deadlineFields, futureTimeOrQuestion, zoneToShow } from "../deadline-form.ts";
import { idField, memberAction, signatureFields } from "../define-action.ts";

const pageOf = (slug: string, news: string): string => `/commission/announcements/${slug}?${news}`;

export const withdrawCandidateAction = memberAction(
  z.object({
    slug: idField,
    candidate: z.string().regex(/^[\w-]+ \S/, "Choose the candidate."),
    withdrawalReason: reasonField,
  }),
  async ({ slug, candidate: chosen, withdrawalReason: reason }, member) => {
    const [contest, ...name] = chosen.split(" ");
    const candidate = name.join(" ");
    const { resigned, quotas } = await withdrawCandidate(member.commissionId, slug, { contest, candidate, reason });
    refresh();
    if (resigned) return { done: `${candidate} has resigned. The certificate keeps them, and says that they left.` };
    const relaxed = quotas ? " The quotas could no longer be met, so it also shows how they are relaxed." : "";
    return { done: `${candidate} is withdrawn, and your reason is on the public page.${relaxed}` };
  },
);

export const cancelAnnouncementAction = memberAction(
  z.object({
    slug: idField,
    cancelReason: reasonField,
    understood: z.string().min(1, "Confirm that you want to cancel this election."),
  }),
  async ({ slug, cancelReason }, member) => {
    await cancelAnnouncement(member.commissionId, slug, { reason: cancelReason });
    redirect(pageOf(slug, "cancelled"));
  },
);

export const saveAnnouncementListingAction = memberAction(
  z.object({ slug: idField }),
  async ({ slug }, member, form) => {
    await updateAnnouncementListing(member.commissionId, slug, form.settle(await readListing(form)));
    refresh();
    return { done: "Your changes are on the public page." };
  },
);

export const extendContestsAction = memberAction(
  z.object({ slug: idField, ...deadlineFields, reason: reasonField }),
  async ({ slug, reason, ...wall }, member) => {
    const deadline = await futureTimeOrQuestion(wall);
    if (typeof deadline !== "string") return deadline;
    const moved = await extendContests(member.commissionId, slug, { deadline, reason }, zoneToShow(wall)).catch(
      blame("date", wall.timeZone),
    );
    refresh();
    return { done: `The deadline is moved in ${counted(moved, "contest")}, and your reason is public.` };
  },
);

export const closeContestsAction = memberAction(z.object({ slug: idField }), async ({ slug }, member) => {
  await closeProvedContests(member.commissionId, slug);
  redirect(`/commission/announcements/${slug}`);
});

export const signContestsAction = memberAction(
  z.object({ announcement: idField, ...signatureFields }),
  async ({ announcement, ...signed }, { commissionId }) => {
    await requireOwnAnnouncement(commissionId, announcement);
    await addSignatures(commissionId, signed);
    redirect(pageOf(announcement, "signed"));
  },
);

export const extendVoteAction = memberAction(
  z.object({ slug: idField, ...deadlineFields, reason: reasonField }),
  async ({ slug, reason, ...wall }, member) => {
    const votingCloses = await futureTimeOrQuestion(wall);
    if (typeof votingCloses !== "string") return votingCloses;
    await extendVote(member.commissionId, slug, { votingCloses, reason }, zoneToShow(wall)).catch(
      blame("date", wall.timeZone),
    );
    refresh();
    return { done: "The close is moved, and your reason is public." };
  },
);
