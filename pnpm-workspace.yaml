packages:
  - packages/*
  - examples/*
  - docs

engineStrict: true
savePrefix: ""
# Database drivers are optional peers: a user installs only the one they need.
autoInstallPeers: false
onlyBuiltDependencies:
  - esbuild
