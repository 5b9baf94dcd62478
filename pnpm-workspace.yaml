packages:
  - packages/*
  - examples/*
  - bench
  - docs
  - tools
  - tools/naive

engineStrict: true
# So that a script can set a variable on Windows too.
shellEmulator: true
savePrefix: ""
# Database drivers are optional peers: a user installs only the one they need.
autoInstallPeers: false
onlyBuiltDependencies:
  - esbuild
