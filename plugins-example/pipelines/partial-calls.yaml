plugins: [../src/partial-calls.ts]
edit:
  - { insert: partial-calls, at: start }
