// The reader of a user's questions. Only a page that has some carries it.
import * as authoring from "../../authoring.js";
import type { Generator } from "../../item/generator.js";
import type { OwnSource } from "../../practice/page-data.js";
import { type CommonJs, generatorOfSource } from "../../questions/portable.js";
import { PARTS } from "./parts.js";

function compile(code: string): CommonJs {
  const compiled = PARTS.run<CommonJs>(`function (module, exports, require) {${code}\n}`);
  if (!compiled) throw new RangeError("This browser cannot run a question of the bank.");
  return compiled;
}

export function readOwn(source: OwnSource): Generator {
  return generatorOfSource(source, compile, authoring);
}
