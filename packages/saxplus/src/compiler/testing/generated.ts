import { deepStrictEqual } from "node:assert";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "@swc/core";
import { parseXmlSync, stringifyXml } from "../../index.js";
import { faultOf } from "../../testing/reading.js";
import * as runTime from "../../xsd/index.js";
import { compileSchemas, loadSchemas } from "../index.js";

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const schema = (body, attributes = "") =>
  `<xs:schema ${XS} ${attributes}>\n${body}</xs:schema>`;

/** The attributes of a schema whose elements are in the namespace `urn:name`. */
export const inNamespace = (name) =>
  `targetNamespace="urn:${name}" xmlns:${name}="urn:${name}" elementFormDefault="qualified"`;

/** A root `r` of a type with this content. */
export const root = (content, attributes = "") =>
  `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;

export const element = (name, type = "xs:string", more = "") =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;

/** Compiles files by their names, or one schema's body. The first file is the default argument. */
export const sourceOf = (files, options = {}) => withFiles(compileSchemas, files, options);

/** The same for `loadSchemas`. */
export const loaded = (files, options = {}) => withFiles(loadSchemas, files, options);

function withFiles(compile, files, { entries = undefined, ...options }) {
  if (typeof files === "string") files = { "main.xsd": schema(files) };
  const folder = mkdtempSync(join(tmpdir(), "xsd-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const paths = (entries ?? Object.keys(files).slice(0, 1)).map((name) => join(folder, name));
    return compile(paths, options);
  } catch (error) {
    error.message = error.message.replaceAll(join(folder, "/"), "");
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function load(source, imports = {}) {
  const { code } = transformSync(source, {
    jsc: { target: "es2022", parser: { syntax: "typescript" } },
    module: { type: "commonjs" },
  });
  const exports = {};
  const modules = { "@x/saxplus/xsd": runTime, ...imports };
  compileFunction(code, ["exports", "require"])(exports, (name) => modules[name]);
  return exports;
}

/** Jest's own comparison is slow, so it is asked only where Node's fails or runs out of stack. */
export function expectSame(found, expected) {
  try {
    deepStrictEqual(found, expected);
  } catch {
    expect(found).toEqual(expected);
  }
}

export function outcomeOf(job) {
  try {
    return { value: job() };
  } catch (error) {
    return { fault: `${error.code}: ${error.message}` };
  }
}

/**
 * A generated module with the root `r`, and ways to try it. Each text that is read is also read and
 * written back by the type from `loadSchemas`, which must do just the same.
 */
export function generated(files, { imports = {}, ...options } = {}) {
  const source = sourceOf(files, { roots: ["r"], ...options });
  const module = load(source, imports);
  const types = Object.entries(options.types ?? {}).map(([type, reference]) => {
    const [from, name] = reference.split("#");
    return [type, imports[from][name]];
  });
  const twin = loaded(files, { roots: ["r"], ...options, types: Object.fromEntries(types) });
  const read = (text) => {
    const [theirs, ours] = [twin, module.default].map((type) =>
      outcomeOf(() => {
        const value = parseXmlSync(text, type);
        return [value, outcomeOf(() => stringifyXml(value, type))];
      }),
    );
    if (module.default !== undefined) expectSame(theirs, ours);
    return parseXmlSync(text, module.default);
  };
  const write = (value, more = {}) =>
    stringifyXml(value, module.default, { declaration: false, ...more }).trimEnd();
  return {
    source,
    module,
    read,
    write,
    readFault: (text) => faultOf(() => read(text)),
    writeFault: (value) => faultOf(() => write(value)),
    /** The text is read as the value, and the value is written as the text. */
    expectBothWays(text, value) {
      expect(read(text)).toEqual(value);
      expect(write(value)).toBe(text);
    },
  };
}
