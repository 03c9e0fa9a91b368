/**
 * Builds a data access from configuration: local, decorated or remote.
 *
 * @packageDocumentation
 */
export { Value, ValueException, ValueMap } from "@x/value";
export { DAFactory } from "./build/da-factory.js";
export { ConfigDASource, type DASource } from "./build/da-source.js";
export { type Call, currentCall } from "./calls/current-call.js";
export type { DAHeaders } from "./calls/headers.js";
export { type CallOptions, withCall } from "./calls/with-call.js";
export type { DAFactoryOptions } from "./config/options.js";
export { type ConfigDialect, parseConfig, type ParseConfigOptions } from "./config/parse-config.js";
export type { ConfigSource } from "./config/read-source.js";
export type {
  ArgumentCheck,
  ArgumentChecks,
  ArgumentIssue,
  StandardResult,
  StandardSchema,
} from "./contract/argument-checks.js";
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
export type { ClassCodec, Codec, Codecs, ContainerCodec } from "./values/codecs.js";
export type { DAExceptionClass, DAExceptionClasses } from "./wire/errors.js";
