extends: O2
plugins: [../src/sprig/index.ts]
