import { notFound } from "next/navigation";
import { readCounting, type Counting } from "@/lib/announcements/count/counting.ts";
import { findPlan, type Plan } from "@/lib/announcements/plans.ts";
import { signedInMember } from "../request.ts";

export interface PlanPageProps {
  params: Promise<{ id: string }>;
}

export async function ownPlan({ params }: PlanPageProps): Promise<Counting & { plan: Plan }> {
  const { commissionId } = await signedInMember();
  const { id } = (await findPlan(commissionId, (await params).id)) ?? notFound();
  return readCounting(commissionId, { plan: id }) as Promise<Counting & { plan: Plan }>;
}
