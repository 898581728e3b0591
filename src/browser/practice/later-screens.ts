// Every screen but practice, by its address. They are unpacked when the first of them is opened.
import type { JSX } from "preact";
import type { Address } from "./address.js";
import { CardsScreen, FormulasScreen } from "./cards-screen.js";
import type { ScreenName } from "./frame.js";
import { HistoryScreen } from "./history-screen.js";
import { LessonsScreen, ManualScreen } from "./lessons-screen.js";
import { MistakesScreen } from "./mistakes-screen.js";
import { PlanScreen } from "./plan-screen.js";
import { ReadinessScreen } from "./readiness-screen.js";
import { SittingScreen } from "./sitting-screen.js";
import { ExamScreen, QuizScreen } from "./start-sitting.js";

export const SCREENS: Readonly<
  Record<Exclude<ScreenName, "practice">, (props: { address: Address }) => JSX.Element>
> = {
  plan: PlanScreen,
  lessons: LessonsScreen,
  manual: ManualScreen,
  quiz: QuizScreen,
  exam: ExamScreen,
  sitting: SittingScreen,
  mistakes: MistakesScreen,
  cards: CardsScreen,
  formulas: FormulasScreen,
  readiness: ReadinessScreen,
  history: HistoryScreen,
};
