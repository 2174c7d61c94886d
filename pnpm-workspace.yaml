packages:
  - packages/*
  - editors/vscode
  - examples

ignoredBuiltDependencies:
  - esbuild
