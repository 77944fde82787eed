extends: O2
plugins: [../src/drop-trace.ts]
edit:
  - { insert: drop-trace, at: start }
