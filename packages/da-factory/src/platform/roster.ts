/** An item's place in a {@link Roster}. */
export interface Seat<T> {
  readonly item: T;
  /** Negative once the item has left. */
  index: number;
}

/**
 * The work that is under way, in no order. A `Set` with such a turnover is dear: each table that it
 * outgrows points to the next, so that the collector keeps finished work for a long time.
 */
export class Roster<T> {
  readonly #seats: Seat<T>[] = [];

  get size(): number {
    return this.#seats.length;
  }

  add(item: T): Seat<T> {
    const seat = { item, index: this.#seats.length };
    this.#seats.push(seat);
    return seat;
  }

  /** It may be called again for the same seat. */
  remove(seat: Seat<T>): void {
    if (seat.index < 0) return;
    const last = this.#seats.pop()!;
    if (last !== seat) this.#seats[(last.index = seat.index)] = last;
    seat.index = -1;
  }

  has(item: T): boolean {
    return this.#seats.some((seat) => seat.item === item);
  }

  /** A copy, during whose use items may leave. */
  items(): T[] {
    return this.#seats.map(({ item }) => item);
  }
}
