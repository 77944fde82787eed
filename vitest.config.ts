import { defineConfig } from "vitest/config";

const conditions = ["whittle-source", "node"];
const everyday = ["packages/*/test/**/*.test.ts", "plugins-example/test/**/*.test.ts", "tests/**/*.test.ts"];

export default defineConfig(({ mode }) => ({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: mode === "packages" ? ["tests/packages/*.check.ts"] : everyday,
    maxConcurrency: 2,
    reporters: ["default", "./scripts/no-skips.js"],
    testTimeout: mode === "packages" ? 600_000 : 120_000,
    hookTimeout: mode === "packages" ? 600_000 : 120_000,
  },
}));
