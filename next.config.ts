import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  // .ci/run checks the types once; the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  // These read files of their own at run time, which bundling would leave behind.
  serverExternalPackages: ["better-sqlite3", "pdfkit", "exceljs", "ssh2"],
  // A build in CI is made once and thrown away, so it needs neither a cache nor source maps.
  experimental: process.env.CI
    ? { turbopackFileSystemCacheForBuild: false, turbopackSourceMaps: false }
    : {},
};

export default config;
