// What each contender does in each job.
import { StringDecoder } from "node:string_decoder";
import { parseXmlSync, streamXml, xml, type XmlType } from "@x/saxplus";
import { XMLParser } from "fast-xml-parser";
import { ParseOption, XmlDocument } from "libxml2-wasm";
import { Parser as SaxenParser } from "saxen";
import { SaxesParser } from "saxes";
import { parse as parseWithTxml } from "txml/txml";
import xml2js from "xml2js";
import { type DocumentName, generate, replies } from "./documents.js";
import {
  entriesOf,
  Entry,
  Order,
  ordersOf,
  Page,
  Payment,
  paymentOf,
  type Tree,
} from "./records.js";

/** Gets each result, as a function, so that only the run that is checked pays to compare it. */
export type Take = (result: () => unknown) => void;

export interface Job {
  /** How much one run reads, in the job's unit. */
  amount: number;
  /**
   * One that never calls `take` makes nothing that could be compared. If it returns a function,
   * that tidies up once the clock has stopped.
   */
  contenders: Record<string, (take: Take) => unknown>;
}

const AS_TREE = {
  ignoreAttributes: false,
  attributesGroupName: "$",
  attributeNamePrefix: "",
  textNodeName: "_",
  parseTagValue: false,
  // It would otherwise spell out each element's path, for callbacks that we do not give it.
  jPath: false,
};

/** At its fastest: it is asked neither for attributes nor to replace references. */
function fireSaxenEvents(text: string): void {
  const parser = new SaxenParser();
  for (const event of ["openTag", "text", "closeTag"] as const) parser.on(event, () => {});
  parser.parse(text);
}

function records(
  name: DocumentName,
  size: number,
  [path, type]: [string, XmlType<unknown>],
  recordsOf: (tree: Tree) => unknown[],
): Job {
  const chunks = [...generate(name, size)];
  const whole = Buffer.concat(chunks);
  const hasPrefixes = name === "camt";
  function takeAll(tree: unknown, take: Take): void {
    for (const record of recordsOf(tree as Tree)) take(() => record);
  }
  return {
    amount: whole.length / 1e6,
    contenders: {
      async ours(take): Promise<void> {
        for await (const record of streamXml(chunks, path, type)) take(() => record);
      },
      // At its fastest: without namespaces, and with too few callbacks to slow the parser's object.
      saxes(): void {
        const parser = new SaxesParser();
        parser.on("opentag", () => {});
        parser.on("text", () => {});
        parser.on("closetag", () => {});
        const decoder = new StringDecoder();
        for (const chunk of chunks) parser.write(decoder.write(chunk));
        parser.close();
      },
      saxen: () => fireSaxenEvents(whole.toString()),
      // At its fastest: like us, it keeps no blanks between tags.
      "libxml2-wasm"(): () => void {
        const option = ParseOption.XML_PARSE_NOBLANKS | ParseOption.XML_PARSE_COMPACT;
        const document = XmlDocument.fromBuffer(whole, { option });
        return () => document.dispose();
      },
      "fast-xml-parser"(take): void {
        const parser = new XMLParser({ ...AS_TREE, removeNSPrefix: hasPrefixes });
        takeAll(parser.parse(whole.toString()), take);
      },
      async xml2js(take): Promise<void> {
        const tagNameProcessors = hasPrefixes ? [xml2js.processors.stripPrefix] : [];
        const options = { explicitArray: false, tagNameProcessors };
        takeAll(await xml2js.parseStringPromise(whole.toString(), options), take);
      },
    },
  };
}

function wiki(size: number): Job {
  const job = records("wiki", size, ["page", Page], () => []);
  // libxml2 is timed without reading its tree, so its records come from a run of their own.
  job.contenders.reference = (take): void => {
    const document = XmlDocument.fromBuffer(Buffer.concat([...generate("wiki", size)]));
    const prefixes = { w: "http://www.mediawiki.org/xml/export-0.11/" };
    for (const page of document.find("/*/w:page", prefixes)) {
      const text = (path: string): string => page.get(path, prefixes)!.content;
      take(() => ({
        title: text("w:title"),
        id: Number(text("w:id")),
        timestamp: text("w:revision/w:timestamp"),
        text: text("w:revision/w:text"),
      }));
    }
    document.dispose();
  };
  return job;
}

/** The orders in another encoding, counted in the megabytes of their UTF-8. */
function encodedOrders(size: number, encoding: BufferEncoding, label: string): Job {
  const text = Buffer.concat([...generate("orders", size)]).toString();
  const whole = Buffer.from(text.replace("UTF-8", label), encoding);
  const ordersFrom =
    (source: Buffer | string) =>
    async (take: Take): Promise<void> => {
      for await (const record of streamXml(source, "order", Order)) take(() => record);
    };
  return {
    amount: Buffer.byteLength(text) / 1e6,
    contenders: {
      ours: ordersFrom(whole),
      saxen: () => fireSaxenEvents(whole.toString(encoding)),
      // The row for UTF-8 confirms these records against the peers'.
      reference: ordersFrom(text),
    },
  };
}

/** Both give the same objects for these documents. */
function plainObjects(texts: string[], amount: number): Job {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    ignoreDeclaration: true,
    parseTagValue: false,
    jPath: false,
  });
  const each =
    (read: (text: string) => unknown) =>
    (take: Take): void => {
      for (const text of texts) {
        const value = read(text);
        take(() => withSortedKeys(value));
      }
    };
  return {
    amount,
    contenders: {
      ours: each((text) => parseXmlSync(text, xml.json)),
      "fast-xml-parser": each((text) => parser.parse(text)),
    },
  };
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(withSortedKeys);
  const object = value as Record<string, unknown>;
  const keys = Object.keys(object).sort();
  return Object.fromEntries(keys.map((key) => [key, withSortedKeys(object[key])]));
}

interface AnyElement {
  name?: string;
  tagName?: string;
  attributes: object;
  children: (AnyElement | string)[];
}

/** What our tree and txml's have in common. */
function outline(node: AnyElement | string): unknown {
  if (typeof node === "string") return node;
  return [node.name ?? node.tagName, node.attributes, node.children.map(outline)];
}

function tree(size: number): Job {
  const whole = Buffer.concat([...generate("orders", size)]);
  const text = whole.toString();
  return {
    amount: whole.length / 1e6,
    contenders: {
      ours(take): void {
        const root = parseXmlSync(text, xml.tree);
        take(() => outline(root));
      },
      txml(take): void {
        const nodes = parseWithTxml(text, { decodeEntities: true }) as AnyElement[];
        take(() => outline(nodes.at(-1)!));
      },
    },
  };
}

function smallDocuments(size: number): Job {
  const texts = replies(size / 1000);
  const parser = new XMLParser(AS_TREE);
  const each =
    (read: (text: string) => unknown) =>
    (take: Take): void => {
      for (const text of texts) {
        const payment = read(text);
        take(() => payment);
      }
    };
  return {
    amount: texts.length,
    contenders: {
      ours: each((text) => parseXmlSync(text, Payment)),
      "fast-xml-parser": each((text) => paymentOf(parser.parse(text) as Tree)),
    },
  };
}

/** Each takes a size in bytes. */
export const JOBS = {
  orders: (size: number) => records("orders", size, ["order", Order], ordersOf),
  camt: (size: number) => records("camt", size, ["BkToCstmrStmt/Stmt/Ntry", Entry], entriesOf),
  wiki,
  latin1: (size: number) => encodedOrders(size, "latin1", "ISO-8859-1"),
  utf16: (size: number) => encodedOrders(size, "utf16le", "UTF-16"),
  json(size: number): Job {
    const whole = Buffer.concat([...generate("orders", size)]);
    return plainObjects([whole.toString()], whole.length / 1e6);
  },
  jsonReplies: (size: number) => plainObjects(replies(size / 1000), size / 1000),
  tree,
  replies: smallDocuments,
} satisfies Record<string, (size: number) => Job>;
