// The first screen, which asks for a syllabus.
import type { JSX } from "preact";
import type { Course } from "../../practice/course.js";
import { usePage } from "./context.js";
import { Title } from "./text.js";
import { COURSE_NAMES, W } from "./wording.js";

const ABOUT: Readonly<Record<Course, string>> = {
  "mas-i": W.aboutMas,
  reliability: W.aboutReliability,
  bank: W.aboutBank,
};

export function Welcome(): JSX.Element {
  const { data, choose } = usePage();
  const ownFirst = data.courses.toSorted((a, b) => Number(b === "bank") - Number(a === "bank"));
  return (
    <section class="panel">
      <Title>{W.whichSyllabus}</Title>
      <div class="syllabi">
        {ownFirst.map((course) => (
          <button key={course} type="button" onClick={() => choose(course)}>
            <b>{COURSE_NAMES[course]}</b> <span>{ABOUT[course]}</span>
          </button>
        ))}
      </div>
      <p class="aside">{W.syllabusDecides}</p>
    </section>
  );
}
