import { readdirSync } from "node:fs";

// What a source looks like, rather than what clutter does, of which every system and editor has its own:
// .DS_Store, ._x.ts, .#x.ts, x.ts~, x.ts.bak, "x copy.ts", Thumbs.db.
const PLAIN_NAME = /^[a-z\d][\w.-]*$/i;
const SOURCE = /\.(tsx?|[cm]js|json|yaml|md|hbs|css)$/;

/** The sources in a folder and its subfolders, as sorted paths from it, with forward slashes. */
export function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => SOURCE.test(path) && path.split("/").every((name) => PLAIN_NAME.test(name)))
    .sort();
}
