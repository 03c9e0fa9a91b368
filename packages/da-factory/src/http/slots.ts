interface Waiter {
  wake(): void;
  next?: Waiter;
}

/** Lets a number of requests run at once, and the others in the order in which they came. */
export class Slots {
  #free: number;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(count: number) {
    this.#free = count;
  }

  /**
   * Takes a slot, which must be released. If none is free, it gives a promise: unlike a callback,
   * that resumes in the waiter's own async context, from which a custom `fetch` may take its user.
   */
  take(): Promise<void> | undefined {
    if (this.#free > 0) return void this.#free--;
    return new Promise((wake) => {
      const waiter = { wake };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
  }

  release(): void {
    const waiter = this.#first;
    if (waiter === undefined) return void this.#free++;
    this.#first = waiter.next;
    if (this.#first === undefined) this.#last = undefined;
    waiter.wake();
  }
}
