packages:
  - packages/*
  - plugins-example

onlyBuiltDependencies:
  - esbuild
