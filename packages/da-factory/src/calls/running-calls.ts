import { Roster, type Seat } from "../platform/roster.js";
import { shared } from "../platform/shared.js";
import { endOf } from "./chain.js";
import { currentState } from "./current-call.js";

/** The requests that a handler is answering, or for which it is running a data access's method. */
export class RunningCalls<Visit extends object = object> {
  readonly visits = new Roster<Visit>();
  /** Once this is set, no more may be added. */
  isClosed = false;
  #onLeave: (() => void)[] = [];

  remove(seat: Seat<Visit>): void {
    this.visits.remove(seat);
    for (const check of this.#onLeave) check();
  }

  /** Resolves when all have ended but the one that asks, which would wait for itself. */
  close(asker = currentState()?.visit): Promise<void> {
    this.isClosed = true;
    return new Promise((resolve) => {
      const check = (): void => {
        const { size } = this.visits;
        if (size === 0 || (size === 1 && this.visits.has(asker as Visit))) resolve();
      };
      this.#onLeave.push(check);
      check();
    });
  }
}

// By the data access and not by its source, so that it also holds for a source behind a wrapper.
const running = /* @__PURE__ */ shared(
  "@x/da-factory:running",
  () => new WeakMap<object, RunningCalls>(),
);

/** Where handlers and the source that owns a data access meet. */
export function callsOn(da: object): RunningCalls {
  const end = endOf(da) ?? da;
  let calls = running().get(end);
  if (calls === undefined) running().set(end, (calls = new RunningCalls()));
  return calls;
}

/** For a data access that has been shut down, in case its class hands the same object out again. */
export function forgetCallsOn(da: object): void {
  running().delete(endOf(da) ?? da);
}
