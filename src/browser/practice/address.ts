// The part of the address after #, which names the screen.
import { useEffect, useState } from "preact/hooks";
import type { Page } from "./context.js";

export interface Address {
  readonly screen: string;
  readonly path: string;
  /** Of the question that a link was made from. */
  readonly fingerprint: string;
}

/** Takes a whole link, or only its end. */
export function readAddress(link: string): Address {
  const [, screen = "", path = "", fingerprint = ""] =
    /^\/?([^/?]*)\/?([^?]*)(?:\?v=(\w*))?/.exec(link.slice(link.indexOf("#") + 1).trim()) ?? [];
  return { screen, path, fingerprint };
}

export function questionAddress(code: string, fingerprint = ""): string {
  return `#/practice/${code}${fingerprint && `?v=${fingerprint}`}`;
}

export function lessonAddress(id: string): string {
  return `#/lessons/${encodeURIComponent(id)}`;
}

/** Before a question's number, names its solution. So when the time runs out, the result comes first. */
export const SOLUTION = "solution-";

/** `place` is a question's number, its solution, or "review". */
export function sittingAddress(id: string, place = ""): string {
  return `#/sitting/${encodeURIComponent(id)}${place && `/${encodeURIComponent(place)}`}`;
}

export function useAddress(): [Address, Page["go"]] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const go: Page["go"] = (address, how) => {
    setHash(address);
    try {
      history[how ? "replaceState" : "pushState"](null, "", address);
    } catch {
      // Some browsers limit how often the address may change. The screen changes all the same.
    }
  };
  return [readAddress(hash), go];
}
