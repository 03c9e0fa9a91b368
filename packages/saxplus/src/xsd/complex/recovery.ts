import type { ModelChild, ContentModel, ContentState } from "./content-model.js";

/** Bounds the work for each child after a fault. */
const MOST_GUESSES = 32;

interface Stray {
  readonly uri: string;
  readonly local: string;
}

/**
 * Follows an element's children once one has been refused. That child may have been one too many,
 * may have stood for another, or may have come after a gap. All of these readings are followed at
 * once, and a later child is wrong only if it fits none of them.
 */
export class Recovery {
  /** What the latest child has matched; undefined if it was out of place. */
  match: ModelChild | undefined = undefined;
  private states: ContentState[];
  /** The latest child that was refused, which will be missed where it belongs if it came early. */
  private stray: Stray | undefined = undefined;
  /** What was expected in its place, and may come late. */
  private owed: ModelChild[] = [];
  /** Whether all children since the stray have had its name, so that they are too many together. */
  private isInRun = false;
  /** Whether the latest of those fitted nowhere, so that more of them cannot either. */
  private isStuck = false;
  private refusedCount = 0;

  constructor(
    private readonly model: ContentModel,
    state: ContentState,
  ) {
    this.states = [state];
  }

  /** The likeliest reading, which messages describe. */
  get state(): ContentState {
    return this.states[0]!;
  }

  get canEnd(): boolean {
    if ([...this.states, ...this.withStray()].some(({ canEnd }) => canEnd)) return true;
    // Without an order, each refused child may have stood for any that is missing.
    const missing = this.state.next.filter(({ node }) => node.min > 0);
    return this.model.isUnordered && missing.length <= this.refusedCount;
  }

  /** Moves past a child. Gives false if it is a fault with a cause of its own. */
  step(uri: string, local: string): boolean {
    const { model, stray } = this;
    this.isInRun &&= stray?.local === local && stray.uri === uri;
    if (this.isInRun && this.isStuck) return true;
    const isOwed = this.owed.some((each) => model.matches(each, uri, local));
    if (isOwed) this.owed = [];
    let next = this.after(this.states, uri, local);
    if (next.length === 0) {
      next = this.after(this.withStray(), uri, local);
      if (next.length > 0) this.stray = undefined;
    }
    this.match = next[0]?.leaf;
    if (next.length > 0) {
      this.follow(next);
      return true;
    }
    const { state, isInRun } = this;
    this.follow([...model.statesAfter(uri, local), ...this.states, ...model.statesPast(state)]);
    this.isStuck = isInRun && this.after(this.states, uri, local).length === 0;
    if (isOwed) return true;
    this.stray = { uri, local };
    this.isInRun = true;
    this.refusedCount++;
    // A child of an unknown name has no place that it could have taken from another.
    this.owed =
      model.find(uri, local) === undefined
        ? []
        : state.next.slice(-MOST_GUESSES).map(({ leaf }) => leaf);
    return isInRun;
  }

  private follow(states: ContentState[]): void {
    this.states = [...new Set(states)].slice(0, MOST_GUESSES);
  }

  private after(states: ContentState[], uri: string, local: string): ContentState[] {
    return states.flatMap((state) => this.model.step(state, uri, local) ?? []);
  }

  private withStray(): ContentState[] {
    return this.stray ? this.after(this.states, this.stray.uri, this.stray.local) : [];
  }
}
