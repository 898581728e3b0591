// The spreadsheet's script, which a paper carries deflated and runs at its first use.
import { writeFileSync } from "node:fs";
import { strToU8, zlibSync } from "fflate";
import { browserScript } from "./browser-scripts.mjs";

/** Gives the files that went into it, for their licences. */
export async function writeSheetScript(header) {
  const { text, inputs } = await browserScript("sheet/offer-sheet");
  const packed = Buffer.from(zlibSync(strToU8(text), { level: 9 })).toString("base64");
  writeFileSync(
    "src/render/sheet-script.generated.ts",
    `${header}export const PACKED_SHEET_SCRIPT: string = "${packed}";\n`,
  );
  return inputs;
}
