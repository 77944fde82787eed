packages:
  - packages/*
  - plugins-example

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - koffi
