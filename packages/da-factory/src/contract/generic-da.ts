import type { ValueMap } from "@x/value";

/** What every data access has. An implementation is a class whose constructor needs no arguments. */
export interface GenericDA {
  /**
   * Called once, before any other method, with the layer's whole configuration. If it fails,
   * `shutdown` is not called, so it releases what it has opened before it throws.
   */
  init(config: ValueMap): void | Promise<void>;
  /** Releases everything that the data access holds. It may be called more than once. */
  shutdown(): void | Promise<void>;
}

/** A data access that wraps another, its decoree, and passes `shutdown` on to it. */
export interface DecoratorDA<T = GenericDA> extends GenericDA {
  /** Called after `init`, with the finished decoree. If it fails, the decoree is not taken. */
  setDecoree(decoree: T): void | Promise<void>;
}
