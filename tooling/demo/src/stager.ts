import type { ListedEntry } from "./statement/entry.js";
import type { Page } from "./statement/page.js";
import type { StatementDA } from "./store/statement-da.js";

// A batch has to fit in one remote call, also when descriptions are long.
const BATCH_ITEMS = 1000;
const BATCH_CHARACTERS = 1_000_000;

/** Sends one import's entries and pages to the store in batches. */
export class Stager {
  /** How many entries have been sent. */
  entries = 0;
  readonly pages: Page[] = [];
  /** What the store has of the same statements. Undefined if it takes no pages. */
  storedPages: Page[] | undefined;

  readonly #store: StatementDA;
  readonly #importId: string;
  #batch: { entries: ListedEntry[]; pages: Page[] } = { entries: [], pages: [] };
  #characters = 0;

  constructor(store: StatementDA, importId: string) {
    this.#store = store;
    this.#importId = importId;
  }

  get isFull(): boolean {
    const { entries, pages } = this.#batch;
    return entries.length + pages.length >= BATCH_ITEMS || this.#characters >= BATCH_CHARACTERS;
  }

  addEntry(entry: ListedEntry): void {
    this.#batch.entries.push(entry);
    this.#characters += entry.description.length;
  }

  addPage(page: Page): void {
    this.pages.push(page);
    this.#batch.pages.push(page);
    this.#characters += JSON.stringify(page).length;
  }

  async send(): Promise<void> {
    const { entries, pages } = this.#batch;
    const stored = await this.#store.stage(this.#importId, this.entries, entries, pages);
    if (Array.isArray(stored)) (this.storedPages ??= []).push(...stored);
    this.entries += entries.length;
    this.#batch = { entries: [], pages: [] };
    this.#characters = 0;
  }
}
