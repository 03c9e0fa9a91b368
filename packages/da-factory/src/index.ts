/**
 * Builds a data access from configuration: local, decorated or remote.
 *
 * @packageDocumentation
 */
export { Value, ValueException, ValueMap } from "@x/value";
export { type ConfigDialect, parseConfig, type ParseConfigOptions } from "./config/parse-config.js";
export type { ConfigSource } from "./config/read-source.js";
export { DAFactory } from "./build/da-factory.js";
export { ConfigDASource, type DASource } from "./build/da-source.js";
export { type DAMethods, type DATarget, type DAType, defineDA } from "./contract/da-type.js";
export {
  CommunicationDAException,
  DAException,
  type DAExceptionOptions,
  DataStateDAException,
  LockedDAException,
  NotAuthenticatedDAException,
  NotAuthorizedDAException,
  NotFoundDAException,
  NotYetAvailableDAException,
  SecurityDAException,
  ShutdownDAException,
  StaleDataDAException,
  ValidationDAException,
} from "./contract/exceptions.js";
export type { DecoratorDA, GenericDA } from "./contract/generic-da.js";
export type { DAFactoryOptions, DAHeaders } from "./build/options.js";
export type { ClassCodec, Codec, Codecs } from "./wire/codecs.js";
export type { DAExceptionClass, DAExceptionClasses } from "./wire/errors.js";
