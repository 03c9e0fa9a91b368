import { Cancellation } from "../calls/cancellation.js";
import { currentState } from "../calls/current-call.js";
import { callsOn, forgetCallsOn } from "../calls/running-calls.js";
import { withChecks } from "../calls/with-checks.js";
import { type ConfigSource, type LoadedConfig, readSource } from "../config/read-source.js";
import { isStream } from "../config/read-stream.js";
import { invalidArgument } from "../contract/arguments.js";
import { type DAType, isDAType, requireMethods } from "../contract/da-type.js";
import { DAException, ShutdownDAException } from "../contract/exceptions.js";
import type { GenericDA } from "../contract/generic-da.js";
import { type DAFactoryOptions, type Settings, settingsOf } from "../config/options.js";
import { start } from "./start.js";

/** Hands out one data access for each of several types. A server offers what one holds. */
export interface DASource {
  /** The data access of that type. The source owns it, and shuts it down. */
  getDA<T extends GenericDA>(type: DAType<T>): Promise<T>;
  /** Whether the source offers the type. Building it may still fail. */
  isAvailable(type: DAType): boolean;
  /** The types that the source was set up with. */
  getTypes(): DAType[];
  /** Shuts down every data access that has been built. It may be called more than once. */
  shutdown(): Promise<void>;
}

/** Long, since a start that is merely slow, as with a migration, would never succeed. */
const DEFAULT_START_TIMEOUT = 600_000;
/** How long a shutdown waits for a start. */
const PATIENCE_AT_SHUTDOWN = 30_000;

interface Entry {
  type: DAType;
  read(settings: Settings): Promise<LoadedConfig>;
  built?: Promise<GenericDA>;
  /** Set once `built` has resolved. */
  da?: GenericDA;
}

function readerOf(source: ConfigSource, settings: Settings): Entry["read"] {
  if (!isStream(source)) return (bounded) => readSource(source, bounded);
  // A stream can be read only once, and left unread it would stay open.
  const loaded = readSource(source, settings);
  loaded.catch(() => {});
  return () => loaded;
}

/**
 * A {@link DASource} that builds each data access from its configuration on first use, once. After
 * a build that failed or took longer than `startTimeoutMs` (600,000), the next call reads the
 * configuration and builds again. Types are told apart by name.
 */
export class ConfigDASource implements DASource {
  readonly #entries = new Map<string, Entry>();
  readonly #settings: Settings;
  readonly #starts = new Cancellation();
  #closing: Promise<void> | undefined;

  /** Takes pairs of a type and its configuration, and the options for all their builds. */
  constructor(entries: Iterable<readonly [DAType, ConfigSource]>, options?: DAFactoryOptions) {
    this.#settings = settingsOf(options);
    this.#settings.startTimeoutMs ??= DEFAULT_START_TIMEOUT;
    const expected = "pairs of a type from defineDA and its configuration";
    if (!(Symbol.iterator in Object(entries))) throw invalidArgument(expected, entries);
    for (const entry of entries) {
      if (!isDAType(entry?.[0]) || entry[1] == null) throw invalidArgument(expected, entry);
      const [type, source] = entry;
      if (this.#entries.has(type.name)) {
        throw new DAException(`${type.name} is configured twice`, { code: "INVALID_ARGUMENT" });
      }
      this.#entries.set(type.name, { type, read: readerOf(source, this.#settings) });
    }
  }

  /**
   * The data access of that type; concurrent calls share one build. It rejects for a type that is
   * not configured, and with a {@link ShutdownDAException} after `shutdown`.
   */
  async getDA<T extends GenericDA>(type: DAType<T>): Promise<T> {
    if (!isDAType(type)) throw invalidArgument("a type from defineDA", type);
    this.#requireOpen();
    const entry = this.#entries.get(type.name);
    if (entry === undefined) {
      throw new DAException(`${type.name} is not configured`, { code: "UNKNOWN_TYPE" });
    }
    const da = entry.da ?? (await (entry.built ??= this.#build(entry)));
    this.#requireOpen();
    if (type === entry.type) return da as T;
    requireMethods(da, type.methods, `The configured ${type.name}`);
    return withChecks(da, type, this.#settings.codecs) as T;
  }

  /** Whether the type is configured and the source has not been shut down. It builds nothing. */
  isAvailable(type: DAType): boolean {
    return this.#closing === undefined && isDAType(type) && this.#entries.has(type.name);
  }

  /** The configured types, in the order given. */
  getTypes(): DAType[] {
    return [...this.#entries.values()].map(({ type }) => type);
  }

  /**
   * Waits for the calls that a handler is running and for the builds under way, and then shuts down
   * all that was built, the last configured first. The handler's `close` bounds the wait for calls.
   * A build that needs more than another 30 s is given up, and shut down if it ever ends.
   * If one fails the others still have their turn, and this call alone rejects with the first error.
   */
  shutdown(): Promise<void> {
    if (this.#closing !== undefined) return this.#closing.catch(() => {});
    return (this.#closing = this.#close());
  }

  #requireOpen(): void {
    if (this.#closing === undefined) return;
    // A call that the shutdown waits for may need another type in order to finish.
    const visit = currentState()?.visit;
    if (visit && this.#started().some((da) => callsOn(da).visits.has(visit))) return;
    throw new ShutdownDAException("The source is shut down");
  }

  #started(): GenericDA[] {
    return [...this.#entries.values()].flatMap(({ da }) => (da ? [da] : []));
  }

  async #build(entry: Entry): Promise<GenericDA> {
    try {
      const options = { cancellation: this.#starts };
      return (entry.da = await start(entry.read, entry.type, this.#settings, options));
    } catch (error) {
      entry.built = undefined;
      throw error;
    }
  }

  async #awaitStarts(): Promise<void> {
    const timer = setTimeout(() => {
      this.#starts.cancel(new ShutdownDAException("The source was shut down during the start"));
    }, PATIENCE_AT_SHUTDOWN);
    await Promise.allSettled([...this.#entries.values()].flatMap(({ built }) => built ?? []));
    clearTimeout(timer);
  }

  async #close(): Promise<void> {
    await Promise.all(this.#started().map((da) => callsOn(da).close()));
    await this.#awaitStarts();
    let failure: DAException | undefined;
    for (const { type, da } of [...this.#entries.values()].reverse()) {
      try {
        await da?.shutdown();
      } catch (cause) {
        const message = `The shutdown of ${type.name} failed; see the cause`;
        failure ??= new DAException(message, { code: "SHUTDOWN_FAILED", cause });
      }
      if (da) forgetCallsOn(da);
    }
    if (failure) throw failure;
  }
}
