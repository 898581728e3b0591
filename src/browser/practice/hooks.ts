import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Drawer } from "./context.js";

/** The wall clock, with a new rendering at each interval. */
export function useNow(interval: number): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick(Date.now()), interval);
    return () => clearInterval(timer);
  }, [interval]);
  return Date.now();
}

/** Whether the student is in the middle of setting a filter, and must keep their place. */
function isChoosing(): boolean {
  return Boolean(document.activeElement?.closest(".toolbar, .masthead select"));
}

/** Moves the keyboard and a screen reader to an element that has just appeared, or when `trigger` changes. */
export function useArrival<T extends HTMLElement>(
  scroll: "top" | "nearest",
  trigger?: unknown,
): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    if (isChoosing()) return;
    element.current?.focus({ preventScroll: true });
    if (scroll === "top") scrollTo(0, 0);
    else element.current?.scrollIntoView({ block: "nearest" });
  }, [trigger]);
  return element;
}

/** A handler for single keys, named in lower case with "shift+" before them as needed. */
export function shortcuts(actions: Readonly<Record<string, (() => void) | false | undefined>>) {
  return (event: KeyboardEvent): void => {
    const { target, key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || !(target instanceof Element))
      return;
    const isActivation = (key === "Enter" || key === " ") && target.closest("button, a, summary");
    const isTyping =
      target.closest("textarea") || (key !== "Enter" && target.matches("[type=text], [type=search]"));
    // On some keyboards a digit needs Shift.
    const action = actions[`${event.shiftKey && /^\p{L}/u.test(key) ? "shift+" : ""}${key.toLowerCase()}`];
    if (isActivation || isTyping || !action) return;
    event.preventDefault();
    action();
  };
}

/** Has the page make room for a drawer, and gives the focus back when it closes. */
export function useDrawer(name: Drawer): void {
  useLayoutEffect(() => {
    const { activeElement: opener, documentElement: root } = document;
    root.dataset[name] = "open";
    return () => {
      root.dataset[name] = "closed";
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
}
