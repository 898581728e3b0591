// One system and its copies, or three designs.
import { type Content, componentsOf, md, type SystemNode } from "examsmith/authoring";
import { modelOf, refuseWithoutReliabilities } from "../../common/model.js";
import { type Fault, nameFault, namesIn, type SystemParams, structureFault } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { seriesParallelFault } from "../common/series-parallel.js";
import { type Designs, designsIn } from "./designs.js";
import { type Copied, ofComponents, ofSystems, original } from "./redundancy.js";

/** Three `designs` to be ranked, or one `system` to be made redundant. */
export interface Params extends Designs {
  readonly system?: SystemNode | undefined;
  readonly blocks?: SystemParams["blocks"];
  /** How many there are to be of the system, or of each component. By default 2. */
  readonly copies?: number | undefined;
}

export const copiedIn = once(
  ({ system = "", blocks, components, copies = 2 }: Params): Copied => ({
    base: { system, blocks, components },
    copies,
  }),
);

export function paramsFault(params: Params): Fault {
  if ((params.system === undefined) === (params.designs === undefined))
    return 'Give either "designs", a list of three systems to rank, or "system", one to make redundant.';
  if (params.designs && (params.blocks || params.copies))
    return '"blocks" and "copies" go with "system". Leave them out.';
  const systems = params.designs ? designsIn(params) : [copiedIn(params).base];
  const faults = systems.map(
    (one) =>
      structureFault(one) || seriesParallelFault(modelOf(one).structure) || refuseWithoutReliabilities(one),
  );
  return (
    faults.find(Boolean) ||
    nameFault(
      [...new Set(systems.flatMap((one) => componentsOf(modelOf(one).structure)))],
      namesIn(params.components),
    )
  );
}

export const needsSystem = ({ designs }: Params): Fault =>
  designs && 'This ask is about one system. Give "system" in place of "designs".';

export const systems = (params: Params): number => ofSystems(copiedIn(params));

export const components = (params: Params): number => ofComponents(copiedIn(params));

export const plain = (params: Params): number => original(copiedIn(params));

/** The number of whole systems, not yet rounded up, that match the copies of components. */
export const matching = (params: Params): number =>
  Math.log(1 - components(params)) / Math.log(1 - plain(params));

export const eachComponent = ({ copies = 2 }: Params): Content =>
  md`each component is replaced by ${copies} independent copies of itself in parallel`;

export const wholeSystem = ({ copies = 2 }: Params, story: string): Content =>
  md`${copies} independent copies of the whole ${story} are put in parallel`;
