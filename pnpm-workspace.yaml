packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true

allowBuilds:
  esbuild: true
