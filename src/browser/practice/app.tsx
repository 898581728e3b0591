// Joins the stored history, the address and the screens.
import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Generator } from "../../item/generator.js";
import { causeWithStop } from "../../item/issue.js";
import { attemptsOf } from "../../practice/attempts.js";
import { type Catalogue, catalogueOf } from "../../practice/catalogue.js";
import { type Course, inCourse } from "../../practice/course.js";
import { returnsOf } from "../../practice/missed-asks.js";
import type { PageData } from "../../practice/page-data.js";
import { readinessOf } from "../../practice/readiness.js";
import { clockOf } from "../../practice/sitting.js";
import { HOUR } from "../../practice/time.js";
import { type Address, useAddress } from "./address.js";
import { type Drawer, type Page, PageContext, usePage } from "./context.js";
import { Foot, Masthead, screenAt, Warnings } from "./frame.js";
import { PARTS } from "./parts.js";
import { PracticeScreen } from "./practice-screen.js";
import { loadSettings, NO_FILTERS, saveSettings, within } from "./settings.js";
import { Spreadsheet } from "./spreadsheet.js";
import { HistoryStore } from "./store.js";
import { Tables } from "./tables.js";
import { Title } from "./text.js";
import { Welcome } from "./welcome.js";
import { W } from "./wording.js";

function Screen({ address }: { address: Address }): JSX.Element {
  const [fault] = useErrorBoundary((error) => reportError(error));
  const { course } = usePage();
  const name = screenAt(address) ?? "practice";
  const Shown =
    name === "practice"
      ? PracticeScreen
      : (PARTS.load("screens") as typeof import("./later-screens.js")).SCREENS[name];
  // A link to one question, lesson or sitting opens at once.
  if (!course && !address.path && address.screen !== "history") return <Welcome />;
  if (!fault) return <Shown address={address} />;
  return (
    <section class="panel empty">
      <Title>{W.screenFailed}</Title>
      <p>
        {causeWithStop(fault)} {W.historyUnharmed}
      </p>
    </section>
  );
}

interface AppProps {
  readonly data: PageData;
  generator(id: string): Generator;
}

/** Without a course, all that the page holds. */
function catalogueFor({ data, generator }: AppProps, course?: Course): Catalogue {
  const summaries = course && data.courses.length > 1 ? inCourse(data.generators, course) : data.generators;
  return catalogueOf({ summaries, generator }, data, course ?? "bank");
}

export function App(props: AppProps): JSX.Element {
  const { data } = props;
  const [, setChanges] = useState(0);
  const [store] = useState(() => new HistoryStore(() => setChanges((changes) => changes + 1)));
  const [stored, setStored] = useState(loadSettings);
  const [drawer, setDrawer] = useState<Drawer>();
  const offer = data.courses.join();
  const course = data.courses.find((one) => one === offer || one === stored.courses[offer]);
  const whole = useMemo(() => catalogueFor(props), []);
  const catalogue = useMemo(() => (course ? catalogueFor(props, course) : whole), [course]);
  const settings = useMemo(() => within(catalogue, stored), [catalogue, stored]);
  const [written, go] = useAddress();
  const address = screenAt(written) ? written : { screen: "practice", path: "", fingerprint: "" };
  const { history } = store;

  // Responses count once their sitting is finished, so typing one does not work all this out again.
  const attempts = useMemo(
    () => attemptsOf(history),
    [history.answer, history.diagnosis, history.finish, history.response.size],
  );
  const readiness = useMemo(
    () => readinessOf(catalogue, attempts, Date.now()),
    [catalogue, attempts, Math.floor(Date.now() / HOUR)],
  );
  const returns = useMemo(() => returnsOf(catalogue, attempts), [catalogue, attempts]);

  useLayoutEffect(() => {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const apply = (): void => {
      const usual = system.matches ? "dark" : "light";
      document.documentElement.dataset.theme = settings.theme === "auto" ? usual : settings.theme;
    };
    apply();
    system.addEventListener("change", apply);
    return () => system.removeEventListener("change", apply);
  }, [settings.theme]);
  // A sitting's time may have run out while it was not on the screen.
  useLayoutEffect(() => {
    for (const sitting of history.sitting.values()) {
      const { finish } = clockOf(store.history, sitting, Date.now());
      if (finish && !store.history.finish.has(sitting.id)) store.put(finish);
    }
  });

  const change: Page["change"] = (changes) => {
    setStored({ ...stored, ...changes });
    saveSettings({ ...stored, ...changes });
  };
  const page: Page = {
    ...{ data, course, catalogue, whole, store, history, attempts, readiness, returns },
    ...{ settings, change, go, drawer, setDrawer },
    choose: (chosen) => change({ courses: { ...stored.courses, [offer]: chosen } }),
    practise(filters) {
      change({ ...NO_FILTERS, ...filters });
      go("#/practice");
    },
  };
  const sitting =
    address.screen === "sitting" ? history.sitting.get(address.path.split("/")[0] ?? "") : undefined;
  return (
    <PageContext.Provider value={page}>
      <Masthead screen={sitting?.mode ?? (address.screen === "manual" ? "lessons" : address.screen)} />
      <main>
        <Warnings screen={address.screen} />
        <Screen key={address.screen} address={address} />
      </main>
      <Foot screen={address.screen} />
      {drawer === "tables" && <Tables close={() => setDrawer(undefined)} />}
      {drawer === "spreadsheet" && <Spreadsheet close={() => setDrawer(undefined)} />}
    </PageContext.Provider>
  );
}
