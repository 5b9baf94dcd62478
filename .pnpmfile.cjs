/** Leaves out of a packed manifest what only works in this workspace: the sources and the tools are not published. */
function beforePacking({ scripts, devDependencies, ...manifest }) {
  const withoutSource = (key, value) => (key === '@cubewright/source' ? undefined : value);
  return JSON.parse(JSON.stringify(manifest, withoutSource));
}

module.exports = { hooks: { beforePacking } };
