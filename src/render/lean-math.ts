// Most of a page of solutions is KaTeX's markup. This shortens it, and moves nothing.

/** KaTeX spaces a formula by these while it builds it. No style uses them. */
const ATOM_CLASSES = / class="m(?:ord|bin|rel|open|close|punct|inner|op)(?: ([^"]*))?"/g;
/** TeX's three spaces between atoms. */
const SPACES = Object.entries({ thin: "0.1667em", medium: "0.2222em", thick: "0.2778em" });

/** A sign between two equal spaces. */
const SPACED_SIGN = /<span class="(thick|medium)"><\/span><span>([^<]*)<\/span><span class="\1"><\/span>/g;
/** Text in a span that does nothing. In a stack or a tall bracket, it has a style. */
const BARE_TEXT = /(?<!"pstrut"[^>]*><\/span>|delim-size\d">)<span>([^<]+)<\/span>/g;

export const SPACE_STYLES: string = SPACES.map(
  ([name, width]) =>
    `.katex .${name}{display:inline-block;margin-right:${width}}.katex .in-${name}{margin:0 ${width}}`,
).join("");

export function leaner(katexHtml: string): string {
  const html = katexHtml
    // A screen reader needs neither the TeX nor, in HTML, the namespace.
    .replace(/ xmlns="[^"]*MathML"|<semantics>|<annotation .*<\/semantics>| mtight(?=")/gs, "")
    .replace(ATOM_CLASSES, (_, others: string | undefined) => (others ? ` class="${others}"` : ""));
  const spaced = SPACES.reduce(
    (text, [name, width]) => text.replaceAll(`"mspace" style="margin-right:${width};"`, `"${name}"`),
    html,
  );
  return spaced
    .replace(SPACED_SIGN, '<span class="in-$1">$2</span>')
    .replace(BARE_TEXT, "$1")
    .replaceAll(';"', '"');
}
