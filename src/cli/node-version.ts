/** The oldest Node.js in package.json's `engines`. The gaps in that range matter only to the build tools. */
const [MAJOR, MINOR] = [20, 19];

// npm only warns when it installs a package under an older Node.js, which would then fail obscurely.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < MAJOR || (major === MAJOR && minor < MINOR)) {
  console.error(
    `gas-kurabe: Node.js ${process.versions.node} is too old. Install 24 or later (20.19+ and 22.13+ also work).`,
  );
  process.exit(1);
}
