import { CLASSNAME_KEY, DECOREE_PREFIX, REMOTE_URL_KEY } from "../config/keys.js";
import { type ConfigSource, readSource } from "../config/read-source.js";
import { discard } from "../config/read-stream.js";
import { invalidArgument, isFunction } from "../contract/arguments.js";
import { type DATarget, isDAType } from "../contract/da-type.js";
import type { GenericDA } from "../contract/generic-da.js";
import { findResource } from "../load/find-resource.js";
import { tagOf } from "../contract/object-kind.js";
import { type DAFactoryOptions, type Settings, settingsOf } from "../config/options.js";
import { start } from "./start.js";

function checkArguments(source: unknown, type: unknown, options?: DAFactoryOptions): Settings {
  try {
    if (type === null || isDAType(type) || isFunction(type)) return settingsOf(options);
    throw invalidArgument("a type from defineDA, a class or null", type);
  } catch (error) {
    discard(source);
    throw error;
  }
}

/**
 * Builds the data access that a configuration describes. Every method rejects with a
 * {@link DAException}, after shutting down the layers that it had started.
 */
export class DAFactory {
  /** The key that names the class: one in `implementations`, `module#Export`, or a module. */
  static readonly DA_IMPLEMENTATION_CLASSNAME: "da.impl.classname" = CLASSNAME_KEY;
  /** The key that gives a server's URL. A class name in the same layer wins over it. */
  static readonly DA_REMOTE_SOURCE_URL: "da.remote.source.url" = REMOTE_URL_KEY;
  /** The prefix of the keys that configure a decorator's decoree. */
  static readonly DA_DECOREE_PREFIX: "da.decoree." = DECOREE_PREFIX;

  private constructor() {}

  /**
   * Constructs the configured class and calls `init` with the whole configuration. If the result
   * has `setDecoree` and there are keys under `da.decoree.`, it builds the decoree from those in
   * the same way and hands it over. The type is checked on the finished outer layer.
   *
   * @example
   * `await DAFactory.create({ "da.impl.classname": "./memory.js#Memory" }, CustomerDA)`
   */
  static async create<T extends GenericDA = GenericDA>(
    source: ConfigSource,
    type: DATarget<T>,
    options?: DAFactoryOptions,
  ): Promise<T> {
    const settings = checkArguments(source, type, options);
    return start((bounded) => readSource(source, bounded), type, settings);
  }

  /** As {@link DAFactory.create}, from a file. A relative name starts at the working directory. */
  static async createFromFile<T extends GenericDA = GenericDA>(
    filename: string | URL,
    type: DATarget<T>,
    options?: DAFactoryOptions,
  ): Promise<T> {
    const isFileUrl = tagOf(filename) === "URL" && (filename as URL).protocol === "file:";
    if (typeof filename === "string" || isFileUrl) return DAFactory.create(filename, type, options);
    throw invalidArgument("a file name or a file: URL", filename);
  }

  /**
   * As {@link DAFactory.create}, from a file that is found as a module is: `"./da.properties"` or
   * `"pkg/da.properties"`, from the option `base`, else the working directory. The modules that it
   * names are looked for from `base`, then beside the resource.
   */
  static async createFromResource<T extends GenericDA = GenericDA>(
    specifier: string,
    type: DATarget<T>,
    options?: DAFactoryOptions,
  ): Promise<T> {
    const settings = checkArguments(specifier, type, options);
    const resource = findResource(specifier, settings.base);
    return start((bounded) => readSource(resource, bounded), type, settings, { isResource: true });
  }
}
