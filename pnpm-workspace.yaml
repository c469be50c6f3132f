packages:
  - packages/*
  - apps/*
  # It has an install of its own, so that only those who start it fetch Next.js.
  - '!apps/checkout'
  - tooling/*

engineStrict: true

allowBuilds:
  esbuild: true
