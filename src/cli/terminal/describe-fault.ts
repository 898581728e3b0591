import type { Fault } from "../../check/fault.js";
import { withPlace } from "../../input/user-error.js";
import { withUnit } from "../../item/number-format.js";
import { commandLine } from "./terminal.js";

export function describeFault(fault: Fault, seed: string, banks: readonly string[]): string {
  const { rule, generator, ask, message, first, items = 0, file, line } = fault;
  if (rule === "file" || (file && !generator)) return withPlace({ file, line }, message);
  const headline = withPlace(
    { file, line },
    `${[generator ?? "The bank", ask].filter(Boolean).join(", ")} (${rule}): ${message}`,
  );
  if (!first) return headline;
  const again = commandLine(
    ...["sample", generator ?? "", ...banks.flatMap((bank) => ["--bank", bank])],
    ...["--ask", ask ?? "", "--type", first.type, "--seed", seed, "-n", String(first.draw)],
  );
  return `${headline}\n  Seen in ${withUnit(items, "item")}. The first is the last of: ${again}\n  Its parameters: ${JSON.stringify(first.params ?? {})}`;
}
