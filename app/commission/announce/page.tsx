import { randomUUID } from "node:crypto";
import { redirect } from "next/navigation";

/** The draft gets its id before it is saved, so that Back from its review finds it again. */
export default async function AnnouncePage(props: { searchParams: Promise<Record<string, string>> }): Promise<never> {
  redirect(`/commission/announce/${randomUUID()}?${new URLSearchParams(await props.searchParams)}`);
}
