/**
 * Turns XML Schemas into a TypeScript module of types and shapes, as `saxplus generate` does. It
 * reads files, so it needs Node, Bun or Deno.
 *
 * @packageDocumentation
 */
export { type CompileOptions, compileSchemas } from "./compile-schemas.js";
