/**
 * Turns XML Schemas, WSDL files and sample documents into types: as a TypeScript module, as
 * `saxplus generate` does, or at once. With the option `contents` it also runs in a browser.
 *
 * @packageDocumentation
 */
export { compileSamples } from "./compile-samples.js";
export {
  type CompileOptions,
  compileSchemas,
  type LoadOptions,
  loadSchemas,
} from "./compile-schemas.js";
