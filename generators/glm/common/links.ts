import { type Content, md, positiveRoot, type Tex, tex, type Working } from "examsmith/authoring";
import { LINKS } from "../../../src/engine/models/glm.js";

type LinkName = keyof typeof LINKS;

/** The positive mean at which the link equals `eta`, by search and without the link's inverse. */
export function meanBySearch(link: LinkName, eta: number): number {
  const { of, slope } = LINKS[link];
  return positiveRoot((mu) => Math.sign(slope(1)) * (eta - of(mu)));
}

/** The same for a probability, searching over its odds. */
export function chanceBySearch(link: LinkName, eta: number): number {
  const odds = positiveRoot((value) => eta - LINKS[link].of(value / (1 + value)));
  return odds / (1 + odds);
}

interface WrittenLink {
  readonly name: string;
  /** g(μ) and its inverse, as they are written at a symbol or a number, and as they are computed. */
  readonly of: readonly [(mu: Content) => Tex, (mu: number) => number];
  readonly inverse: readonly [(eta: Content) => Tex, (eta: number) => number];
}

export const AMOUNT_LINKS = ["log", "inverse", "square-root"] as const;
type AmountLink = (typeof AMOUNT_LINKS)[number];

/** Apart from the engine's links, which the second methods use. */
export const WRITTEN_LINKS: Readonly<Record<AmountLink, WrittenLink>> = {
  log: { name: "log", of: [(mu) => tex`\ln ${mu}`, Math.log], inverse: [(eta) => tex`e^{${eta}}`, Math.exp] },
  inverse: {
    name: "inverse",
    of: [(mu) => tex`1/${mu}`, (mu) => 1 / mu],
    inverse: [(eta) => tex`1/${eta}`, (eta) => 1 / eta],
  },
  "square-root": {
    name: "square root",
    of: [(mu) => tex`\sqrt{${mu}}`, Math.sqrt],
    inverse: [(eta) => tex`${eta}^2`, (eta) => eta ** 2],
  },
};

/** "ln μ" */
export const linkOfMean = (link: AmountLink): Tex => WRITTEN_LINKS[link].of[0](tex`\mu`);

export function applyLink(w: Working, why: Content, name: Tex, link: AmountLink, mu: number): number {
  const [written, of] = WRITTEN_LINKS[link].of;
  return w.step(why, tex`${name} = ${written(mu)}`, of(mu));
}

export function undoLink(w: Working, link: AmountLink, eta: number): number {
  const {
    name,
    inverse: [written, inverse],
  } = WRITTEN_LINKS[link];
  const why = md`That is not yet the mean. The ${name} link says that \(\eta = ${linkOfMean(link)}\), so undo it.`;
  return w.step(why, tex`\mu = ${written(tex`\eta`)} = ${written(eta)}`, inverse(eta));
}
