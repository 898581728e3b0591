import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UserError } from "../input/user-error.js";
import { filesIn } from "../node/clutter.js";
import { patiently } from "../node/files.js";
import { writeTogether } from "../node/staging.js";
import { columns, commandLine, print, tell } from "./terminal/terminal.js";

const EDITOR_SETTINGS = join(".vscode", "settings.json");

function textsIn(folder: string): [name: string, text: string][] {
  const root = fileURLToPath(new URL(`../${folder}/`, import.meta.url));
  return filesIn(root).map((name) => [name, readFileSync(join(root, name), "utf8")]);
}

function isTaken(path: string, text: string): boolean {
  return (
    existsSync(path) && !patiently(path, () => statSync(path).isFile() && readFileSync(path, "utf8") === text)
  );
}

export function init(folder: string): void {
  const files = [
    ...textsIn("examples/bank"),
    ...textsIn("schemas").map(([name, text]) => [join("schemas", name), text] as const),
  ];
  const taken = files.find(([name, text]) => isTaken(join(folder, name), text));
  if (taken)
    throw new UserError("This file is there already, so nothing was written. Name a new folder.", {
      file: join(folder, taken[0]),
    });

  const schemas = {
    "./schemas/blueprint.schema.json": "exam*.yaml",
    "./schemas/rules.schema.json": "rules*.yaml",
  };
  const settings = [EDITOR_SETTINGS, `${JSON.stringify({ "yaml.schemas": schemas }, null, 2)}\n`] as const;
  const hasSettings = existsSync(join(folder, EDITOR_SETTINGS));
  writeTogether(folder, hasSettings ? files : [...files, settings]);
  if (hasSettings) tell(`${join(folder, EDITOR_SETTINGS)} was left as it is.`);

  const first = join(folder, "two-pumps.md");
  const steps = [
    ["Edit", first],
    ["See it", commandLine("preview", first, "--watch")],
    ["Prove all", commandLine("check", folder)],
    ["Make papers", commandLine("generate", join(folder, "exam.yaml"))],
    ["For students", commandLine("practice", "--bank", folder)],
  ];
  print(
    `${folder} is now a bank, with an example of each kind of question, a lesson and a card.\n\n${columns(steps)}`,
  );
}
