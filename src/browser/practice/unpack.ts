// Runs the practice page's script, which holds the whole bank and so travels deflated.
import { inflateSync, strFromU8, strToU8 } from "fflate";

/** In base 64. The build puts it in. */
declare const DEFLATED_SCRIPT: string;

const script = document.createElement("script");
script.text = strFromU8(inflateSync(strToU8(atob(DEFLATED_SCRIPT), true)));
document.body.append(script);
