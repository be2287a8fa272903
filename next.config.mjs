// Plain JavaScript, so that a running site needs no compiler to read it.

/** @type {import("next").NextConfig} */
const config = {
  distDir: process.env.WINNERSET_NEXT_DIR ?? ".next",
  poweredByHeader: false,
  devIndicators: false,
  // server/ compresses, once for each cached page.
  compress: false,
  // Keeps <title> in the head for everyone, instead of streaming it later by script.
  htmlLimitedBots: /.*/,
  images: { unoptimized: true },
  // CI runs tsc; running it here too would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["piscina", "pg", "pino", "prom-client", "@resvg/resvg-js", "fontkit", "moment-timezone"],
  // An announcement of 500 contests goes through one action. server/guards.ts keeps other forms to 1 MiB.
  experimental: { serverActions: { bodySizeLimit: "8mb" } },
};

export default config;
