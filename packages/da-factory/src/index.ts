/**
 * Builds a data access from configuration: local, decorated or remote.
 *
 * @packageDocumentation
 */
export { Value, ValueException, ValueMap } from "@x/value";
export { type ConfigDialect, parseConfig, type ParseConfigOptions } from "./config/parse-config.js";
export type { ConfigSource } from "./config/read-source.js";
export { DAFactory } from "./da-factory.js";
export { ConfigDASource, type DASource } from "./da-source.js";
export { type DAMethods, type DATarget, type DAType, defineDA } from "./da-type.js";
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
} from "./exceptions.js";
export type { DecoratorDA, GenericDA } from "./generic-da.js";
export type { DAFactoryOptions, DAHeaders } from "./options.js";
export type { ClassCodec, Codec, Codecs } from "./wire/codecs.js";
export type { DAExceptionClass, DAExceptionClasses } from "./wire/errors.js";
