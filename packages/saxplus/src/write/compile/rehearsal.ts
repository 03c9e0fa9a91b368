/**
 * Keeps the law for fields whose paths overlap. Before their element is written, those fields alone
 * are written aside, read by the real reader, and compared with the value. Whether they agree depends
 * on the value, and a second matcher inside the writer would drift from the real one.
 */
import { parseXmlSync } from "../../match/parse-xml.js";
import { messageOf, SAXException } from "../../sax-exception.js";
import { TEXT } from "../../shapes/describe.js";
import type { FieldDescription } from "../../shapes/description.js";
import type { Route } from "../../shapes/path.js";
import { XmlShape } from "../../shapes/shape.js";
import { xml } from "../../shapes/xml.js";
import { Output } from "../output.js";
import { OutputName, XML_URI } from "../output-name.js";
import { type ContentWriter, withoutChunks, type Writing } from "../writing.js";
import { type Claim, type Option, valueOf } from "./claims.js";
import { Comparer } from "./compare.js";
import type { Context } from "./context.js";

/** The root round a rehearsed element. It declares the namespaces that are in scope outside that. */
const STAGE = /* @__PURE__ */ new OutputName(XML_URI, "stage");

type Values = Record<string, unknown>;

/** A claim as reading takes it. One without a type only asks for its element to be there. */
function fieldOf({ count, options, steps }: Claim): FieldDescription {
  const text = steps.map(({ name }) => name.text).join("/");
  const base = {
    text,
    root: undefined,
    up: 0,
    predicates: [],
    isDeep: false,
    attribute: undefined,
  };
  const presence: Route = { ...base, steps, takes: "name" };
  const all = options.length > 0 ? options : [{ kind: undefined, type: TEXT, routes: [presence] }];
  const choices = all.map(({ kind, type, routes }) => {
    return { kind, type, path: { text: routes.map((route) => route.text).join(" | "), routes } };
  });
  return { count, choices };
}

function shapeOf(claims: Claim[]): XmlShape<Values> {
  const fields = claims.map((claim, index) => ({ key: `${index}`, ...fieldOf(claim) }));
  const inner = new XmlShape<Values>({ form: "shape", fields });
  return xml.shape({ inner: xml.one("*", inner) }).map((stage) => stage.inner);
}

/** The end of a message, which names the paths that overlap. */
function blame(claims: Claim[]): string {
  const paths = claims.flatMap((claim) =>
    fieldOf(claim).choices.map(({ path }) => `"${path.text}"`),
  );
  const distinct = [...new Set(paths)];
  const list = distinct.slice(0, 4).join(", ") + (distinct.length > 4 ? ", …" : "");
  return paths.length === 1 ? `see the path ${list}` : `the fields at ${list} must agree`;
}

/** A copy of the open element, with the same namespaces and nothing in it yet. */
function stageFor(out: Output): Output {
  const stage = new Output({ prefixes: out.knownIn(out.outerScope), indent: out.settings.indent });
  stage.keys.push(...out.keys);
  stage.heldLists = out.heldLists;
  stage.survey = out.survey;
  stage.isRehearsal = true;
  stage.open(STAGE);
  stage.open(out.tags[out.depth - 1]!.name, out.scope);
  return stage;
}

/** `writeDoubted` writes the same as `write` does for the `claims`, and nothing for the others. */
export function rehearsed(
  claims: Claim[],
  writeDoubted: ContentWriter,
  write: ContentWriter,
  { vocabulary }: Context,
): ContentWriter {
  const options = { prefixes: Object.fromEntries(vocabulary.prefixes) };
  const shape = shapeOf(claims);
  const cause = blame(claims);

  /** Reads one field at a time, to give the fault the path of the right one. */
  function refuse(markup: string, fault: unknown, out: Output): never {
    for (const claim of claims) {
      try {
        parseXmlSync(markup, shapeOf([claim]), options);
      } catch (error) {
        if (!(error instanceof SAXException)) throw error;
        out.keys.push(...claim.keys);
        const reason = messageOf(error).replace(/^line .*?: | (?:for the |\()field "0".*/g, "");
        const found = { MISSING_FIELD: "no match", REPEATED_FIELD: "a second match" }[error.code];
        const outcome = found === undefined ? `fail (${reason})` : `find ${found}`;
        const message = `Expected a value that reads back, but reading would ${outcome}; ${cause}`;
        out.fail("INVALID_FIELD", message, error);
      }
    }
    throw fault;
  }

  function check(markup: string, value: unknown, out: Output): void {
    let read: Values;
    try {
      read = parseXmlSync(markup, shape, options);
    } catch (fault) {
      refuse(markup, fault, out);
    }
    const comparer = new Comparer(out, cause);
    claims.forEach((claim, index) => {
      if (claim.options.length === 0) return;
      out.keys.push(...claim.keys);
      comparer.field(claim.count, claim.options, valueOf(claim, value), read[index]);
      out.keys.length -= claim.keys.length;
    });
  }

  function* rehearseAndWrite(value: unknown, out: Output): Writing {
    out.heldLists.push(new Map());
    const stage = stageFor(out);
    const failures = out.survey?.failures;
    let markup = "";
    const rest = writeDoubted(value, stage);
    if (rest !== undefined) yield* withoutChunks(rest, () => (markup += stage.take()));
    stage.close();
    stage.close();
    // Markup from which a survey has left out a part is sure to read back wrong.
    if (out.survey?.failures === failures) {
      out.part(() => void check(markup + stage.take(), value, out), value);
    }
    const real = write(value, out);
    if (real !== undefined) yield* real;
    out.heldLists.pop();
  }
  return (value, out) => (out.isRehearsal ? write(value, out) : rehearseAndWrite(value, out));
}

/** Rehearses one item of a list at a time, in the element that is `depth` of its steps down. */
export function rehearsedItem(
  option: Option,
  depth: number,
  write: ContentWriter,
  context: Context,
): ContentWriter {
  const steps = option.routes[0]!.steps.slice(depth);
  const options = [
    { kind: undefined, type: option.type, routes: [{ ...option.routes[0]!, steps }] },
  ];
  const checked = rehearsed([{ keys: [], count: "one", options, steps }], write, write, context);
  return (item, out) => {
    out.openDeferred();
    return checked(item, out);
  };
}
