// "Which of these is the same structure function?"
import { type Content, md, paragraphs, type SelectionAsk, type Structure, setsOf } from "examsmith/authoring";
import { modelOf, named } from "../../common/model.js";
import { once } from "../../common/once.js";
import { type Members, minimal } from "../../common/sets.js";
import { chainThrough } from "./chain.js";
import { buildUp } from "./formula.js";
import { formIn, type Params, statesIn, valueAt } from "./scenario.js";
import { changed, dualOf, routesOf, truthBits } from "./trees.js";

interface Match {
  /** The right choice, by the rules for series and parallel. */
  readonly key: (params: Params) => Structure;
  /** Its value in a state, by the definition. */
  readonly truth: (params: Params, up: Members) => boolean;
  readonly show: (tree: Structure, params: Params) => Content;
  /** What choosing the dual of the key shows. */
  readonly dualMistake: { readonly id: string; readonly why: string };
  readonly method: (params: Params) => Content;
}

/** An ask whose choices are structure functions, as formulas or as diagrams. */
export function matching(
  match: Match,
): Omit<SelectionAsk<Params, string, Structure>, "difficulty" | "question" | "hint"> {
  const key = once(match.key);
  const clash = (params: Params, tree: Structure): Members | undefined =>
    statesIn(params).find((up) => valueAt(tree, up) !== match.truth(params, up));
  const refutation = (params: Params, tree: Structure): Content => {
    const up = clash(params, tree) ?? [];
    const value = Number(valueAt(tree, up));
    return md`When only ${named(up)} ${up.length === 1 ? "works" : "work"}, this gives ${value} where ${1 - value} is right.`;
  };
  return {
    kind: "selection",
    candidates(params, _, rng) {
      const truthTable = once((tree: Structure): bigint => truthBits(tree, modelOf(params).names));
      const dual = truthTable(dualOf(key(params)));
      const decoys = chainThrough(rng, key(params), (tree) => changed(rng, tree), truthTable);
      return [
        { value: key(params), text: match.show(key(params), params) },
        ...decoys.map((tree) => ({
          value: tree,
          text: match.show(tree, params),
          mistake:
            truthTable(tree) === dual
              ? match.dualMistake
              : {
                  id: "misplaces-components",
                  why: md`Groups the components wrongly. ${refutation(params, tree)}`,
                },
        })),
      ];
    },
    solve: (params, tree) => tree === key(params),
    verify: (params, tree) => clash(params, tree) === undefined,
    solution: (params) =>
      paragraphs([
        match.method(params),
        buildUp(key(params), formIn(params)),
        "To rule out a choice, one state in which it gives the wrong value is enough.",
      ]),
    reason: (params, { value, isRight }) =>
      isRight
        ? md`It has the groups found above, and gives 1 exactly when one of the sets ${setsOf(minimal(routesOf(value)))} works in full.`
        : refutation(params, value),
  };
}
