// What must hold for every monotone system, on random ones with shared components.
import fc from "fast-check";
import { expect, it } from "vitest";
import { range, sum } from "../../../src/engine/numerics/arithmetic.js";
import { compile } from "../../../src/engine/structures/decision-diagram.js";
import { enumerateReliability } from "../../../src/engine/structures/enumeration.js";
import { minimalSets } from "../../../src/engine/structures/minimal-sets.js";
import {
  birnbaumImportance,
  reliability,
  unreliability,
} from "../../../src/engine/structures/reliability.js";
import { polynomialOf, signatureOf } from "../../../src/engine/structures/signature.js";
import {
  componentsOf,
  fromPaths,
  kOutOf,
  structureFunction,
  works,
} from "../../../src/engine/structures/structure.js";
import { anyCoherentStructure } from "../../support/structures.js";

const anyChances = fc
  .array(fc.integer({ min: 0, max: 100 }), { minLength: 9, maxLength: 9 })
  .map((percents) => (name) => percents[name] / 100);
const forAll = (law) => fc.assert(fc.property(anyCoherentStructure, anyChances, fc.nat(), law));
const setsOf = (structure, kind) => minimalSets(structure, kind).list(1000);
const spelt = (sets) => sets.map((set) => set.toSorted().join("")).sort();
const fixing = (p, name, value) => (other) => (other === name ? value : p(other));
const oneOf = (structure, lot) => componentsOf(structure).at(lot % componentsOf(structure).length);

it("has a dual whose cuts are its paths, and whose reliability at 1 − p is its unreliability", () => {
  forAll((structure, p) => {
    const dual = fromPaths(setsOf(structure, "cuts"));
    expect(spelt(setsOf(dual, "cuts"))).toEqual(spelt(setsOf(structure, "paths")));
    expect(reliability(dual, (name) => 1 - p(name))).toBeCloseTo(unreliability(structure, p), 12);
  });
});

it("never becomes less reliable when a component improves", () => {
  forAll((structure, p, lot) => {
    const name = oneOf(structure, lot);
    const improved = reliability(structure, fixing(p, name, (1 + p(name)) / 2));
    expect(improved).toBeGreaterThanOrEqual(reliability(structure, p) - 1e-15);
  });
});

it("has the Birnbaum importance h(1, p) − h(0, p)", () => {
  forAll((structure, p, lot) => {
    const name = oneOf(structure, lot);
    const [up, down] = [1, 0].map((state) => enumerateReliability(structure, fixing(p, name, state)));
    expect(birnbaumImportance(structure, name, p)).toBeCloseTo(up - down, 12);
  });
});

it("is, for equal components, its polynomial and its signature's mixture of k-out-of-n systems", () => {
  forAll((structure, chances) => {
    const [p, signature] = [chances(0), signatureOf(compile(structure))];
    const n = signature.length;
    const expected = enumerateReliability(structure, () => p);
    expect(sum(polynomialOf(compile(structure)).map((term, power) => Number(term) * p ** power))).toBeCloseTo(
      expected,
      10,
    );
    expect(
      sum(range(1, n).map((i) => signature[i - 1] * reliability(kOutOf(n - i + 1, n), () => p))),
    ).toBeCloseTo(expected, 12);
  });
});

it("has one structure function, whether or not blocks are visited once", () => {
  forAll((structure, p) => {
    const isUp = (name) => p(name) > 0.5;
    expect(structureFunction(structure)(isUp)).toBe(works(structure, isUp));
  });
});
