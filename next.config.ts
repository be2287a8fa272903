import type { NextConfig } from "next";

const config: NextConfig = {
  distDir: process.env.WINNERSET_NEXT_DIR ?? ".next",
  poweredByHeader: false,
  // CI runs tsc; running it here too would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["piscina", "pg", "pino", "prom-client", "graphile-worker"],
};

export default config;
