import { restOf } from "../../exam/break.js";
import { readNumber } from "../../grade/answers/read-number.js";
import { SHEET_FORMAT, SHEET_VERSION, type Sheet } from "../../grade/sheet.js";
import { AttemptStore } from "./attempt-store.js";

export interface PaperQuestion {
  readonly question: string;
  readonly entry: "letter" | "letters" | "matches" | "number" | "count";
}

export function isTyped({ entry }: PaperQuestion): boolean {
  return entry === "number" || entry === "count";
}

/** All that the script knows about its paper. */
export interface Paper {
  readonly title: string;
  readonly exam: string;
  readonly variant: string;
  readonly fingerprint: string;
  readonly minutes: number | null;
  readonly breakMinutes: number;
  readonly questions: readonly PaperQuestion[];
}

/** One student's sitting of a paper. It holds no state itself, so every tab sees the same. */
export class Attempt {
  readonly store: AttemptStore;

  constructor(readonly paper: Paper) {
    this.store = new AttemptStore([paper.exam, paper.variant, paper.fingerprint, paper.title]);
  }

  get startedAt(): number | null {
    return Number(this.store.get("startedAt")) || null;
  }

  start(): void {
    if (this.startedAt === null) this.store.set("startedAt", String(Date.now()));
  }

  /** From the wall clock, as timers stall in a background tab. Negative once time has run out. */
  get millisecondsLeft(): number | null {
    if (this.paper.minutes === null) return null;
    return (
      this.paper.minutes * 60_000 -
      (this.startedAt === null ? 0 : Date.now() - this.startedAt - this.rest.rested)
    );
  }

  get rest(): ReturnType<typeof restOf> {
    const [startedAt, endedAt] = [
      Number(this.store.get("breakStart")),
      Number(this.store.get("breakEnd")) || null,
    ];
    return restOf(startedAt ? { startedAt, endedAt } : undefined, this.paper.breakMinutes, Date.now());
  }

  get mayBreak(): boolean {
    return !this.store.get("breakStart") && (this.millisecondsLeft ?? 0) > 0;
  }

  startBreak(): void {
    if (this.mayBreak) this.store.set("breakStart", String(Date.now()));
  }

  endBreak(): void {
    this.store.set("breakEnd", String(Date.now()));
  }

  answerTo(question: string): string {
    return this.store.get(`answer/${question}`);
  }

  answer(question: string, text: string): void {
    if (text === this.answerTo(question)) return;
    this.store.set(`answer/${question}`, text);
    if ((this.millisecondsLeft ?? 0) < 0) this.store.set(`late/${question}`, "yes");
  }

  isFlagged(question: string): boolean {
    return this.store.get(`flag/${question}`) !== "";
  }

  toggleFlag(question: string): void {
    this.store.set(`flag/${question}`, this.isFlagged(question) ? "" : "yes");
  }

  /** The letters that are struck out. A chosen one is not, for as long as it is chosen: the arrow keys choose each that they pass. */
  struckIn(question: string): string[] {
    const answer = this.answerTo(question);
    return [...this.store.get(`struck/${question}`)].filter((letter) => !answer.includes(letter));
  }

  toggleStrike(question: string, letter: string): void {
    const struck = this.store.get(`struck/${question}`);
    this.store.set(
      `struck/${question}`,
      struck.includes(letter) ? struck.replace(letter, "") : struck + letter,
    );
  }

  /** What goes on the sheet for a question, or why the typed text is no number. */
  reading({ question, entry }: PaperQuestion): { value: Sheet["answers"][string]; fault?: string } | null {
    const text = this.answerTo(question).trim();
    if (text === "") return null;
    if (entry === "letters" || entry === "matches") return { value: [...text] };
    return { value: text, ...(entry === "letter" ? {} : readNumber(text, { whole: entry === "count" })) };
  }

  /** The part of the sheet that the student can change. */
  private get content(): Pick<Sheet, "student" | "answers"> {
    const answers = this.paper.questions.flatMap((item) => {
      const reading = this.reading(item);
      return reading ? [[item.question, reading.value] as const] : [];
    });
    return {
      student: { id: this.store.get("id").trim(), name: this.store.get("name").trim() },
      answers: Object.fromEntries(answers),
    };
  }

  sheet(): Sheet {
    const { exam, variant, fingerprint, questions } = this.paper;
    const typed = questions.filter((item) => isTyped(item) && this.reading(item));
    return {
      format: SHEET_FORMAT,
      version: SHEET_VERSION,
      exam,
      variant,
      ...this.content,
      typed: Object.fromEntries(typed.map(({ question }) => [question, this.answerTo(question)])),
      fingerprint,
      startedAt: new Date(this.startedAt ?? Date.now()).toISOString(),
      savedAt: new Date().toISOString(),
      late: questions
        .map(({ question }) => question)
        .filter((question) => this.store.get(`late/${question}`)),
    };
  }

  noteSaved(): void {
    this.store.set("saved", JSON.stringify(this.content));
  }

  get saveState(): "unsaved" | "saved" | "changed" {
    const saved = this.store.get("saved");
    if (saved === "") return "unsaved";
    return saved === JSON.stringify(this.content) ? "saved" : "changed";
  }
}
