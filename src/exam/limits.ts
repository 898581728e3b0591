export const MOST_VARIANTS = 5000;
export const MOST_QUESTIONS = 200;
/** Variants × questions. The key holds every item's text, and must stay a file that Node can read. */
export const MOST_ITEMS = 60_000;
export const MOST_FIGURE_BYTES = 250 * 2 ** 20;
