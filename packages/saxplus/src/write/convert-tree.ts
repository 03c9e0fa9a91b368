/** Converts between trees and typed values, by writing with one type and reading with the other. */
import { checkKeys } from "../arguments.js";
import { parseXmlSync } from "../match/parse-xml.js";
import { reasonOf, SAXException } from "../sax-exception.js";
import { describeType } from "../shapes/describe.js";
import { coreOf, documentIn } from "../shapes/description.js";
import type { ElementCodec, XmlOpenElement } from "../shapes/element-reader.js";
import { customShape, type XmlShape, type XmlType } from "../shapes/shape.js";
import { TreeReader, type XmlElement } from "../shapes/tree.js";
import { xml } from "../shapes/xml.js";
import { fixedRootOf } from "./compile/custom-writer.js";
import { UNLIMITED } from "./output.js";
import type { XmlWriteOptions } from "./write-options.js";
import { stringifyXml, type XmlInput } from "./write-xml.js";

/** The prefixes of an `xml.document`, by which its paths tell a copied tree's elements apart. */
function prefixesOfPaths(type: unknown): Record<string, readonly string[]> {
  const document = documentIn(describeType(type));
  if (document === undefined || fixedRootOf(document) !== undefined) return {};
  return Object.fromEntries([...document.prefixes].filter(([prefix]) => prefix !== ""));
}

/** Reads a tree while a generated type reads too, as only that knows which values are names. */
function treeBeside(codec: ElementCodec<unknown>): XmlShape<XmlElement> {
  return customShape({
    reader() {
      const [tree, typed] = [new TreeReader(), codec.reader()];
      const watched = (tag: XmlOpenElement): XmlOpenElement =>
        Object.assign(Object.create(tag) as XmlOpenElement, {
          uriOf(prefix: string) {
            if (prefix === "") tree.noteQName();
            return tag.uriOf(prefix);
          },
        });
      return {
        open(tag) {
          tree.open(tag);
          typed.open(watched(tag));
        },
        text(text, tag) {
          tree.text(text);
          typed.text(text, tag);
        },
        close(tag) {
          typed.close(watched(tag));
          tree.close(tag);
        },
        result: () => tree.result(),
      };
    },
  });
}

/**
 * Reads a tree by a type, as if it were a document of its own. This is how the content of an
 * `xs:any` is read by its own generated type. `prefixes` serve the type's paths, and a tree that was
 * made by hand.
 *
 * @throws SAXException if the tree does not fit, with a `path` such as `/image/loc` and no line.
 * @example
 * ```ts
 * const tree = parseXmlSync('<a n="7"/>', xml.tree);
 * fromTree(tree, xml.shape({ n: xml.one("@n", xml.int) })); // { n: 7 }
 * ```
 */
export function fromTree<T>(
  tree: XmlElement,
  type: XmlType<T>,
  options: Pick<XmlWriteOptions, "prefixes" | "namespaces"> = {},
): T {
  checkKeys(options, "the options", ["prefixes", "namespaces"]);
  const prefixes = { ...prefixesOfPaths(type), ...options.prefixes };
  const text = stringifyXml(tree, xml.rawTree, { ...options, prefixes });
  try {
    return parseXmlSync(text, type, { ...options, limits: UNLIMITED });
  } catch (error) {
    if (!(error instanceof SAXException)) throw error;
    const { code, path, cause } = error;
    throw new SAXException(reasonOf(error), { code, path, ...(cause !== undefined && { cause }) });
  }
}

/**
 * Gives the element that {@link stringifyXml} would write, as `xml.rawTree` reads it. This is how a
 * typed value is put into an `xs:any`.
 *
 * @throws what {@link stringifyXml} throws.
 * @example
 * ```ts
 * toTree({ n: 7 }, xml.shape({ n: xml.one("@n", xml.int) }), { root: "a" });
 * // { name: "a", uri: "", attributes: { n: "7" }, children: [] }
 * ```
 */
export function toTree<T>(
  value: NoInfer<XmlInput<T> | T>,
  type: XmlType<T>,
  options: Pick<XmlWriteOptions, "root" | "prefixes" | "declare"> = {},
): XmlElement {
  checkKeys(options, "the options", ["root", "prefixes", "declare"]);
  const text = stringifyXml<T>(value, type, options);
  const core = coreOf(describeType(type));
  const treeType = core?.form === "custom" ? treeBeside(core.codec) : xml.rawTree;
  return parseXmlSync(text, treeType, { limits: UNLIMITED });
}
