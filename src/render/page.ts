import { ENGLISH, inDirection, type Words } from "../item/words.js";
import { KATEX_STYLES } from "./assets.generated.js";
import { fontFacesFor } from "./fonts.js";
import { LEAN_STYLES } from "./lean-math.js";
import { fill, type StyleName, stylesOf } from "./templates.js";

export type PageKind = "paper" | "solutions" | "report" | "class-report" | "preview" | "practice" | "tables";

export interface Frame {
  readonly body: string;
  readonly styles: readonly StyleName[];
  /** Default: the faces that the body uses. */
  readonly fonts?: string;
  readonly hasMath?: boolean;
  /** The heads and feet of printed pages. */
  readonly margins?: string;
  /** Without one, the page may run none. */
  readonly script?: string;
  readonly isWatched?: boolean;
  readonly words?: Words;
}

/** JSON with no "<" left, so that no text can end the element that holds it. */
export const asScript = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

/** One HTML file that needs nothing else. */
export function framePage(kind: PageKind, title: string, frame: Frame): string {
  const { body, margins = "", script = "", isWatched = false, words = ENGLISH } = frame;
  const { fonts = fontFacesFor(body), hasMath = body.includes('class="katex"') } = frame;
  const direction = words.direction === "rtl" ? (["right-to-left"] as const) : [];
  const styles =
    (hasMath ? KATEX_STYLES + LEAN_STYLES : "") + margins + stylesOf(["base", ...frame.styles, ...direction]);
  return fill(
    "page",
    {
      title,
      format: `examsmith-${kind}/1`,
      fonts,
      styles,
      body: inDirection(body, words),
      script,
      isWatched,
    },
    words,
  );
}
