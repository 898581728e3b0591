import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** An empty folder for one test, and a way to run the built command in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "examsmith-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const at = (...path) => join(folder, ...path);
  const read = (path) => readFileSync(at(path), "utf8");
  return {
    at,
    read,
    write(path, content) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), content);
    },
    run: (...args) =>
      spawnSync(process.execPath, [inProject("dist/cli.js"), ...args], { cwd: folder, encoding: "utf8" }),
    filesIn: (path) =>
      readdirSync(at(path), { recursive: true })
        .filter((name) => statSync(at(path, name)).isFile())
        .map((name) => name.replaceAll("\\", "/"))
        .sort(),
  };
}
