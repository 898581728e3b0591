import { all } from "../common/dom.js";

/** A drawer narrows the page, and its lines break anew. The question being read must stay where it is. */
export function keepingPlace(change: () => void): void {
  const reading = all(".question").find((one) => one.getBoundingClientRect().bottom > innerHeight / 2);
  const top = (): number => reading?.getBoundingClientRect().top ?? 0;
  const before = top();
  change();
  scrollBy(0, top() - before);
}
