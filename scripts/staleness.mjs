// Stamps record what was installed and built. They hold digests, as git does not keep file times.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const INSTALL_STAMP = "node_modules/.examsmith-installed";
export const BUILD_STAMP = "dist/.built";

function digestOf(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

export function lockDigest() {
  return digestOf(["package-lock.json"]);
}

export function sourceDigest() {
  const sources = ["generators", "presets", "scripts", "src", "templates"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => statSync(path).isFile() && !path.endsWith(".generated.ts"));
  return digestOf([...sources.sort(), "package.json", "package-lock.json", "tsconfig.json"]);
}

export function isCurrent(stamp, digest) {
  return existsSync(stamp) && readFileSync(stamp, "utf8") === digest;
}
