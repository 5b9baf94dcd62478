packages:
  - packages/*
  - examples/*
  - bench
  - docs
  - tools

engineStrict: true
savePrefix: ""
# Database drivers are optional peers: a user installs only the one they need.
autoInstallPeers: false
onlyBuiltDependencies:
  - esbuild
