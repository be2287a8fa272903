import { administer } from "@/lib/http/administer.ts";
import { addSignature, signatureSchema } from "@/lib/elections/administration.ts";

export const POST = administer(signatureSchema, addSignature);
