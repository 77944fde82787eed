plugins:
  - [../src/size-log.ts, { file: sizes.tsv }]
