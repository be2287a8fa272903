import path from "node:path";
import proxyAddress from "proxy-addr";
import { z } from "zod";
import { InputError } from "../ballots/input-error.ts";
import { singleton } from "./singleton.ts";

const wholeNumber = (min: number, max: number): z.ZodType<number, string> =>
  z
    .string()
    .refine((text) => /^\d+$/.test(text) && +text >= min && +text <= max, `must be a whole number, ${min} to ${max}`)
    .transform(Number);

const isOrigin = (text: string): boolean =>
  /^https?:\/\//.test(text) && URL.canParse(text) && new URL(text).href === `${new URL(text).origin}/`;

function isProxyList(entries: string[]): boolean {
  try {
    proxyAddress.compile(entries);
    return true;
  } catch {
    return false;
  }
}

const environment = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgresql://user:password@host:5432/database")
    .optional(),
  WINNERSET_HOST: z.string().default("127.0.0.1"),
  WINNERSET_DATA_DIR: z.string().default(".data"),
  WINNERSET_ADMIN_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, "must have at least 16 ASCII characters and no spaces: `openssl rand -hex 32` makes one")
    .optional(),
  WINNERSET_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, "must be printable ASCII without spaces")
    .optional(),
  WINNERSET_PUBLIC_URL: z
    .string()
    .refine(isOrigin, "must be an address with no path, such as https://vote.example.org")
    .transform((text) => new URL(text).origin)
    .optional(),
  WINNERSET_TRUSTED_PROXIES: z
    .string()
    .transform((text) => text.split(",").map((entry) => entry.trim()))
    .refine(isProxyList, "must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8")
    .default([]),
  WINNERSET_SITE_KEY: z.string().optional(),
  WINNERSET_SITE_KEY_FILE: z.string().optional(),
  WINNERSET_SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: "must look like smtp://user:password@mail.example.org:587" })
    .optional(),
  WINNERSET_MAIL_FROM: z
    .string()
    .regex(/^[^@\r\n]+@[^@\s]+$/, "must be an address, such as vote@example.org or Our club <vote@example.org>")
    .optional(),
  WINNERSET_RATE_LIMIT: z.enum(["on", "off"], "must be on or off").default("on"),
  WINNERSET_POOL_SIZE: wholeNumber(4, 500).default(9),
  WINNERSET_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], "must be debug, info, warn, error or silent")
    .default("info"),
});

type Variable = keyof typeof environment.shape;
const VARIABLES = Object.keys(environment.shape) as Variable[];

export interface MailSettings {
  url: string;
  from: string;
}

export interface Settings {
  host: string;
  port: number;
  dataDir: string;
  /** Set by the operator, or by start-up once it has found the embedded database. */
  databaseUrl?: string;
  adminToken?: string;
  metricsToken?: string;
  /** The origin that visitors use, with no final slash. Unset, a request's own origin is the best guess. */
  publicUrl?: string;
  trustedProxies: string[];
  siteKey?: string;
  siteKeyFile: string;
  mail?: MailSettings;
  rateLimit: boolean;
  poolSize: number;
  logLevel: string;
}

/** Names every faulty variable at once, but never its value, which may be a secret. Empty counts as unset. */
export function parseSettings(variables: Record<string, string | undefined>): Settings {
  const parsed = environment.safeParse(
    Object.fromEntries(VARIABLES.map((name) => [name, variables[name] || undefined])),
  );
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`);
    throw new InputError("The settings are not valid.", faults);
  }
  const values = parsed.data;
  const { WINNERSET_SMTP_URL: url, WINNERSET_MAIL_FROM: from } = values;
  if (!url !== !from) {
    throw new InputError("The settings are not valid.", [
      "Mail needs both WINNERSET_SMTP_URL and WINNERSET_MAIL_FROM.",
    ]);
  }
  const dataDir = path.resolve(values.WINNERSET_DATA_DIR);
  return {
    host: values.WINNERSET_HOST,
    port: values.PORT,
    dataDir,
    databaseUrl: values.DATABASE_URL,
    adminToken: values.WINNERSET_ADMIN_TOKEN,
    metricsToken: values.WINNERSET_METRICS_TOKEN,
    publicUrl: values.WINNERSET_PUBLIC_URL,
    trustedProxies: values.WINNERSET_TRUSTED_PROXIES,
    siteKey: values.WINNERSET_SITE_KEY,
    siteKeyFile: path.resolve(values.WINNERSET_SITE_KEY_FILE ?? path.join(dataDir, "site.key")),
    mail: url && from ? { url, from } : undefined,
    rateLimit: values.WINNERSET_RATE_LIMIT === "on",
    poolSize: values.WINNERSET_POOL_SIZE,
    logLevel: values.WINNERSET_LOG_LEVEL,
  };
}

/** The environment is the one source, so that child processes inherit whatever flags and start-up decide. */
export function settings(): Settings {
  const cache = singleton<{ source?: string; value?: Settings }>("settings", () => ({}));
  const source = VARIABLES.map((name) => process.env[name]).join("\0");
  if (!cache.value || cache.source !== source) {
    cache.value = parseSettings(process.env);
    cache.source = source;
  }
  return cache.value;
}

/** The site's address where there is no request to go by. */
export function siteOrigin(): string {
  const { publicUrl, host, port } = settings();
  const isLocal = ["127.0.0.1", "0.0.0.0", "::"].includes(host);
  return publicUrl ?? `http://${isLocal ? "localhost" : host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** Overrides the variables that have a value. */
export function configure(overrides: Partial<Record<Variable, string>>): void {
  for (const [name, value] of Object.entries(overrides)) {
    if (value !== undefined) process.env[name] = value;
  }
}
