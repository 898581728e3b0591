// Most of a page of solutions is KaTeX's markup. This shortens it, and moves nothing.

/** KaTeX spaces a formula by these while it builds it. No style uses them. */
const ATOM_CLASSES = / class="m(?:ord|bin|rel|open|close|punct|inner|op)(?: ([^"]*))?"/g;

/** Attributes that keep coming, each with the class that takes its place and the style of that class. */
const SHORTHANDS = [
  ['"mspace" style="margin-right:0.1667em;"', "thin", "margin-right:.1667em"],
  ['"mspace" style="margin-right:0.2222em;"', "medium", "margin-right:.2222em"],
  ['"mspace" style="margin-right:0.2778em;"', "thick", "margin-right:.2778em"],
  ['"pstrut" style="height:3em;"', "p30", "overflow:hidden;width:0;height:3em"],
  ['"pstrut" style="height:2.7em;"', "p27", "overflow:hidden;width:0;height:2.7em"],
  ['"katex-strut"', "st", ""],
] as const;

/** A sign between two equal spaces. */
const SPACED_SIGN = /<span class="(thick|medium)"><\/span><span>([^<]*)<\/span><span class="\1"><\/span>/g;
/** Text in a span that does nothing. In a stack or a tall bracket, it has a style. */
const BARE_TEXT = /(?<!"p(?:strut|30|27)"[^>]*><\/span>|delim-size\d">)<span>([^<]+)<\/span>/g;

export const LEAN_STYLES: string =
  SHORTHANDS.map(([, name, style]) => `.katex .${name}{display:inline-block;${style}}`).join("") +
  ".katex .in-medium{margin:0 .2222em}.katex .in-thick{margin:0 .2778em}";

export function leaner(katexHtml: string): string {
  const html = katexHtml
    // A screen reader needs neither the TeX nor, in HTML, the namespace.
    .replace(/ xmlns="[^"]*MathML"|<semantics>|<annotation .*<\/semantics>| mtight(?=")/gs, "")
    .replace(/(<math[^>]*>)<mrow>(.*)<\/mrow><\/math>/s, "$1$2</math>")
    .replace(ATOM_CLASSES, (_, others: string | undefined) => (others ? ` class="${others}"` : ""));
  return SHORTHANDS.reduce((text, [long, name]) => text.replaceAll(long, `"${name}"`), html)
    .replace(SPACED_SIGN, '<span class="in-$1">$2</span>')
    .replace(BARE_TEXT, "$1")
    .replace(/ style="([^"]*);"/g, (_, style: string) => ` style="${style.replace(/\b0\./g, ".")}"`);
}
