import { describeProblem } from "../../src/grade/problem.js";
import { grade, readKeyTable } from "../../src/index.js";
import { file } from "./exams.js";

export const keyTable = (text) => readKeyTable(file("key.csv", text));

/** A letter, a letter for 2 points, a select-all and a number for 4. */
export const KEY = keyTable("question,key,points,tolerance\n1,B,1,\n2,D,2,\n3,AC,1,\n4,-0.25,4,0.005");

/** Each student as "id score", and each problem as its printed line. */
export function outcome(content, { key = KEY, name = "f", ...options } = {}) {
  const files = Array.isArray(content) ? content : [file(name, content)];
  const { students, problems } = grade(key, files, options);
  return {
    scores: students.map(({ id, score }) => `${id} ${score}`),
    problems: problems.map((problem) => `${problem.severity} ${describeProblem(problem)}`),
  };
}
