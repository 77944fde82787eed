import { defineConfig } from "vitest/config";

const conditions = ["whittle-source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "plugins-example/test/**/*.test.ts", "tests/**/*.test.ts"],
    reporters: ["default", "./scripts/no-skips.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
