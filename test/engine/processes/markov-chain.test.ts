import { expect, it } from "vitest";
import { chanceOfGoal } from "../../../src/engine/processes/gamblers-ruin.js";
import {
  communicatingClasses,
  periodOf,
  stationaryDistribution,
} from "../../../src/engine/processes/markov-chain.js";

const ROTATION = [
  [0, 1, 0],
  [0, 0, 1],
  [1, 0, 0],
];
const tidy = (values) => values.map((value) => Number(value.toFixed(10)));

it("gives a periodic chain its long-run shares", () => {
  expect(
    tidy(
      stationaryDistribution([
        [0, 1, 0],
        [0.5, 0, 0.5],
        [0, 1, 0],
      ]),
    ),
  ).toEqual([0.25, 0.5, 0.25]);
});

it("gives a rotation of three states the period 3", () => {
  expect(periodOf(ROTATION)).toBe(3);
});

it("makes a state that is never entered a transient class of its own", () => {
  expect(
    communicatingClasses([
      [0, 1],
      [0, 1],
    ]),
  ).toEqual([
    { states: [0], isRecurrent: false },
    { states: [1], isRecurrent: true },
  ]);
});

it("takes a gambler who wins 60% of the rounds from 5 to 10 with probability 0.883636", () => {
  expect(chanceOfGoal(0.6, 5, 10)).toBeCloseTo(0.883636, 6);
});

it("joins the formula for a fair game to that for a nearly fair one", () => {
  expect(chanceOfGoal(0.5, 3, 10)).toBeCloseTo(chanceOfGoal(0.50001, 3, 10), 3);
});
