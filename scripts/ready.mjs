// Installs and builds where either is missing or out of date. It says nothing on standard output.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { BUILD_STAMP, INSTALL_STAMP, isCurrent, lockDigest, sourceDigest } from "./staleness.mjs";

function run(doing, command, args, options = {}) {
  console.error(`${doing}…`);
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (status === 0) return;
  console.error(`${doing} failed. Mend what is reported above, and try again.`);
  process.exit(2);
}

if (!isCurrent(INSTALL_STAMP, lockDigest())) {
  // Through a shell, as npm is a batch file on Windows.
  run("Installing", "npm ci --include=dev --ignore-scripts --no-audit --no-fund", [], { shell: true });
  writeFileSync(INSTALL_STAMP, lockDigest());
}
if (!isCurrent(BUILD_STAMP, sourceDigest())) run("Building", process.execPath, ["scripts/build.mjs"]);
