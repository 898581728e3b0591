/**
 * One sitting's state in `localStorage`, which all pages opened from disk share. Each field has an
 * entry of its own, so two tabs of one paper cannot overwrite each other's answers.
 */
export class AttemptStore {
  private readonly paper: string;
  /** Holds what the browser refused to keep, so that the sheet can still be saved. */
  private readonly unstored = new Map<string, string>();

  constructor(identity: readonly string[]) {
    this.paper = `examsmith-attempt/1/${identity.map(encodeURIComponent).join("/")}`;
    this.write(`${this.paper}/opened`, "yes");
  }

  /** Whether closing the page now would lose something. */
  get isFailing(): boolean {
    return this.unstored.size > 0;
  }

  get(field: string): string {
    return this.read(this.keyOf(field));
  }

  set(field: string, value: string): void {
    this.write(this.keyOf(field), value);
  }

  /** Where this sitting keeps a field. */
  keyOf(field: string): string {
    return `${this.paper}/${this.sitting}/${field}`;
  }

  discard(key: string): void {
    try {
      localStorage.removeItem(key);
    } catch {
      // Blocked, so nothing was kept.
    }
  }

  /** Begins an empty sitting. The earlier one stays in storage. */
  startAfresh(): void {
    this.write(`${this.paper}/sitting`, String(this.sitting + 1));
  }

  private get sitting(): number {
    return Number(this.read(`${this.paper}/sitting`));
  }

  private read(key: string): string {
    try {
      return this.unstored.get(key) ?? localStorage.getItem(key) ?? "";
    } catch {
      return "";
    }
  }

  private write(key: string, value: string): void {
    this.unstored.set(key, value);
    try {
      for (const [waiting, text] of this.unstored) {
        localStorage.setItem(waiting, text);
        this.unstored.delete(waiting);
      }
    } catch {
      // Blocked or full. `isFailing` says so, and the next write tries again.
    }
  }
}
