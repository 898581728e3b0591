// What stands around every screen: the navigation, the syllabus, the theme and the warnings.
import type { JSX } from "preact";
import { runningSittings } from "../../practice/sitting.js";
import { type Address, sittingAddress } from "./address.js";
import { BackupLine, BackupNotice, exportHistory } from "./backup.js";
import { usePage } from "./context.js";
import { THEMES } from "./settings.js";
import { COURSE_NAMES, counted, W } from "./wording.js";

const SCREEN_NAMES = {
  ...{ plan: W.screenPlan, lessons: W.screenLessons, practice: W.screenPractice, quiz: W.screenQuiz },
  ...{ exam: W.screenExam, mistakes: W.screenMistakes, cards: W.screenCards, formulas: W.screenFormulas },
  ...{ readiness: W.screenReadiness, history: W.screenHistory },
};
export type ScreenName = keyof typeof SCREEN_NAMES | "manual" | "sitting";

export function screenAt({ screen }: Address): ScreenName | undefined {
  const isKnown = screen === "manual" || screen === "sitting" || Object.hasOwn(SCREEN_NAMES, screen);
  return isKnown ? (screen as ScreenName) : undefined;
}

const THEME_NAMES = { auto: W.themeAuto, light: W.themeLight, dark: W.themeDark };

export function DrawerButtons(): JSX.Element {
  const { drawer, setDrawer } = usePage();
  return (
    <>
      {(["tables", "spreadsheet"] as const).map((name) => (
        <button
          key={name}
          type="button"
          aria-expanded={drawer === name}
          onClick={() => setDrawer(drawer === name ? undefined : name)}
        >
          {W[name]}
        </button>
      ))}
    </>
  );
}

function CoursePicker(): JSX.Element | null {
  const { data, course, choose } = usePage();
  if (!course || data.courses.length < 2) return null;
  return (
    <select
      aria-label={W.syllabus}
      value={course}
      onChange={({ currentTarget }) => choose(data.courses[currentTarget.selectedIndex] ?? course)}
    >
      {data.courses.map((one) => (
        <option key={one} value={one}>
          {COURSE_NAMES[one]}
        </option>
      ))}
    </select>
  );
}

export function Masthead({ screen }: { screen: string }): JSX.Element {
  const { data, catalogue } = usePage();
  const hasCards = data.topicsWithCards.length > 0;
  const lacking = [
    ...(hasCards ? [] : ["cards", "formulas"]),
    ...(catalogue.lessons.length > 0 ? [] : ["lessons"]),
  ];
  return (
    <header class="masthead">
      <b class="brand">{data.title}</b>
      <CoursePicker />
      <DrawerButtons />
      <nav aria-label={W.screens}>
        {Object.entries(SCREEN_NAMES)
          .filter(([id]) => !lacking.includes(id))
          .map(([id, name]) => (
            <a key={id} href={`#/${id}`} aria-current={id === screen ? "page" : undefined}>
              {name}
            </a>
          ))}
      </nav>
    </header>
  );
}

export function Foot({ screen }: { screen: string }): JSX.Element {
  const { settings, change } = usePage();
  return (
    <footer class="foot">
      {screen !== "sitting" && screen !== "history" && <BackupLine />}
      <select
        aria-label={W.theme}
        value={settings.theme}
        onChange={({ currentTarget }) => change({ theme: THEMES[currentTarget.selectedIndex] ?? "auto" })}
      >
        {THEMES.map((theme) => (
          <option key={theme} value={theme}>
            {THEME_NAMES[theme]}
          </option>
        ))}
      </select>
    </footer>
  );
}

export function Warnings({ screen }: { screen: string }): JSX.Element {
  const page = usePage();
  const { history, store } = page;
  const running = screen === "sitting" ? [] : runningSittings(history, Date.now());
  return (
    <>
      <div role="alert" class="warnings">
        {store.trouble && (
          <p class="notice">
            {store.trouble === "full" ? W.storageFull : W.storageBlocked}{" "}
            <button type="button" class="link" onClick={() => exportHistory(page)}>
              {W.exportNow}
            </button>
          </p>
        )}
      </div>
      {store.unreadable > 0 && screen === "history" && (
        <p class="notice">{counted(store.unreadable, W.oneUnreadable, W.someUnreadable)}</p>
      )}
      {running.map(({ id, mode }) => (
        <p key={id} class="notice calm">
          {mode === "quiz" ? W.quizRunning : W.examRunning} <a href={sittingAddress(id)}>{W.goBackToIt}</a>
        </p>
      ))}
      {screen !== "sitting" && screen !== "history" && <BackupNotice />}
    </>
  );
}
