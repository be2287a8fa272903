import { administer } from "@/lib/http/administer.ts";
import { extendDeadline, extensionSchema } from "@/lib/elections/administration.ts";

export const POST = administer(extensionSchema, extendDeadline);
