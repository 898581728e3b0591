// An author's picture as a figure. Inside <image>, a browser runs no script and fetches nothing.

import { GIF } from "image-size/types/gif";
import { JPG } from "image-size/types/jpg";
import { PNG } from "image-size/types/png";
import { SVG } from "image-size/types/svg";
import { WEBP } from "image-size/types/webp";
import { byteString } from "../../input/text.js";
import { quoted, UserError } from "../../input/user-error.js";
import { px, toSvg } from "../../item/figures/svg.js";
import type { Figure } from "../../item/text.js";

/** Gives the bytes of a file that a question names, or throws a `UserError`. */
export type ReadImage = (path: string) => Uint8Array;

const KINDS = Object.entries({ png: PNG, jpeg: JPG, gif: GIF, webp: WEBP, "svg+xml": SVG });
const [WIDEST, TALLEST] = [560, 640];

function measure(bytes: Uint8Array): { kind: string; width: number; height: number } | undefined {
  try {
    const [kind, reader] = KINDS.find(([, { validate }]) => validate(bytes)) ?? [];
    const { width = 0, height = 0, orientation = 1 } = reader?.calculate(bytes) ?? {};
    if (!kind || !(width > 0 && height > 0)) return undefined;
    // A phone stores an upright photograph on its side.
    return orientation > 4 ? { kind, width: height, height: width } : { kind, width, height };
  } catch {
    return undefined;
  }
}

/** Comments may hold the answer, and a browser draws no SVG that lacks its namespace. */
function cleanSvg(text: string): string {
  return text
    .replace(/<!--.*?-->/gs, "")
    .replace(/<svg(?=\s)(?![^>]*\sxmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"');
}

/** Gives the function that makes the figure, with its description. */
export function imageAt(path: string, read: ReadImage): (description: string) => Figure {
  if (/^[a-z][a-z+]+:/i.test(path))
    throw new UserError(
      `A paper works offline, so it cannot show ${quoted(path)}. Save the image in the bank's folder.`,
    );
  const bytes = read(path);
  const image = measure(bytes);
  if (!image)
    throw new UserError(
      `${quoted(path)} is not a PNG, JPEG, GIF, WebP or SVG image with a size. Save it as one.`,
    );
  const scale = Math.min(1, WIDEST / image.width, TALLEST / image.height);
  const [width, height] = [px(scale * image.width), px(scale * image.height)];
  const raw = byteString(bytes);
  const body = `<image width="${width}" height="${height}" href="data:image/${image.kind};base64,${btoa(image.kind === "svg+xml" ? cleanSvg(raw) : raw)}"/>`;
  return (description) => ({
    svg: toSvg({ width, height, body, places: new Map() }, description),
    description,
  });
}
