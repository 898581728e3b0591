import { readdirSync, readFileSync } from "node:fs";

/** The licences of the packages whose code or fonts are inside `dist`, each text once. */
export function noticesFor(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const users = new Map();
  for (const folder of [...new Set([...folders, "node_modules/@fontsource/source-serif-4"])].sort()) {
    const files = readdirSync(folder).filter((name) => /^(licen[cs]e|notice)/i.test(name));
    for (const text of files.map((name) => readFileSync(`${folder}/${name}`, "utf8").trim())) {
      users.set(text, [...(users.get(text) ?? []), folder.replace(/^.*node_modules\//, "")]);
    }
  }
  return [...users]
    .map(([text, names]) => `${names.join(", ")}\n\n${text}\n`)
    .join(`\n${"=".repeat(78)}\n\n`);
}
