import { FONTS } from "./assets.generated.js";

/** What in a page's body shows that it uses a KaTeX face, from KaTeX's own style sheet. */
const MATH_FACES: Readonly<Record<string, RegExp>> = {
  "KaTeX_Main-Regular": /class="katex"/,
  "KaTeX_Math-Italic": /\bmathnormal\b/,
  "KaTeX_Math-BoldItalic": /\bboldsymbol\b/,
  "KaTeX_Main-Bold": /\b(mathbf|textbf)\b/,
  "KaTeX_Main-Italic": /\b(mathit|textit)\b/,
  "KaTeX_Main-BoldItalic": /\btextbf textit\b/,
  "KaTeX_Size1-Regular": /\b(delimsizing size1|delim-size1|small-op)\b/,
  "KaTeX_Size2-Regular": /\b(delimsizing size2|large-op)\b/,
  "KaTeX_Size3-Regular": /\bdelimsizing size3\b/,
  "KaTeX_Size4-Regular": /\b(delimsizing size4|delim-size4)\b/,
  KaTeX_AMS: /\b(amsrm|mathbb|textbb)\b/,
  KaTeX_Caligraphic: /\bmathcal\b/,
  KaTeX_Fraktur: /\b(math|text)(bold)?frak\b/,
  KaTeX_SansSerif: /\b(math|text)(bold|it)?sf/,
  KaTeX_Script: /\b(math|text)scr\b/,
  KaTeX_Typewriter: /\b(math|text)tt\b/,
};

function isUsed(face: string, body: string): boolean {
  if (face.startsWith("KaTeX"))
    return Object.entries(MATH_FACES).some(([prefix, sign]) => face.startsWith(prefix) && sign.test(body));
  if (face.endsWith("italic") && !body.includes("<em>")) return false;
  return !face.includes("latin-ext") || /[\u0100-\u024F\u1E00-\u1EFF]/.test(body);
}

/** `@font-face` rules, with the fonts inside them, for only the faces that a page uses. */
export function fontFacesFor(body: string): string {
  return Object.entries(FONTS)
    .filter(([face]) => isUsed(face, body))
    .map(([, rule]) => rule)
    .join("\n");
}
