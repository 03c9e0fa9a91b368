import { BaseTagHandler, SAXException, SAXPlusProcessor } from "../index.js";
import { SimpleTagHandler, Value } from "../index.js";
import { faultOf, pieces } from "../testing/reading.js";

/** Serves every element but <skip>, and notes each call. */
class Recorder extends BaseTagHandler {
  calls = [];
  startTag(name) {
    this.calls.push(`start ${name}`);
  }
  text(text) {
    this.calls.push(`text ${text.getRawString()}`);
  }
  startSubTag(name) {
    this.calls.push(`sub ${name}`);
    return name.getName() === "skip" ? null : this;
  }
  endSubTag(name, result) {
    this.calls.push(`endSub ${name} ${result.getInt()}`);
  }
  endTag() {
    this.calls.push("end");
  }
  getResult() {
    return Value.of(this.calls.push("result"));
  }
}

function callsFor(text, options?) {
  const recorder = new Recorder();
  new SAXPlusProcessor(recorder, options).processSync(text);
  return recorder.calls;
}

const textsOf = (text, options?) =>
  callsFor(text, options).flatMap((call) => (call.startsWith("text ") ? [call.slice(5)] : []));

const handlerWith = (methods) => Object.assign(new (class extends BaseTagHandler {})(), methods);

test("calls come in the order of the document, and a null handler skips a subtree", () => {
  expect(callsFor("<p>a <b>b</b><skip><b>x</b></skip> c</p>")).toEqual([
    ...["start p", "text a ", "sub b", "start b", "text b", "end", "result", "endSub b 7"],
    ...["sub skip", "text  c", "end", "result"],
  ]);
});

test("text is one block across CDATA, entities, comments and chunks", async () => {
  const recorder = new Recorder();
  await new SAXPlusProcessor(recorder).process(
    pieces("<a>one <![CDATA[&amp;]]><!-- c --> t&#119;o</a>", [1]),
  );
  expect(recorder.calls).toEqual(["start a", "text one &amp; two", "end", "result"]);
});

test("blank text is left out unless the option or xml:space keeps it", () => {
  const text = '<a> <b xml:space="preserve">\t<c xml:space="default"> </c></b>\u00a0</a>';
  expect(textsOf(text)).toEqual(["\t", "\u00a0"]);
  expect(textsOf(text, { whitespace: "preserve" })).toEqual([" ", "\t", " ", "\u00a0"]);
});

test.each([
  ['<t type="text">Hi</t>', "Hi"],
  ['<fresh value="yes" xmlns="u"/>', "yes"],
  ['<t a="1" b="2"/>', null],
  ['<t xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"/>', null],
  ["<mango>\n </mango>", null],
])("SimpleTagHandler reads %j as %j", (text, result) => {
  expect(new SAXPlusProcessor(new SimpleTagHandler()).processSync(text).getObject()).toBe(result);
});

test("the table picks a child's handler by name, without foreign namespaces", () => {
  const links = [];
  const item = handlerWith({ endSubTag: (_, result) => links.push(result.getString()) });
  item.setSubTagHandler("link", new SimpleTagHandler());
  new SAXPlusProcessor(item).processSync(
    '<x:i xmlns:x="u" xmlns:a="v"><link>1</link><a:link>2</a:link><x:link>3</x:link><y>4</y></x:i>',
  );
  expect(links).toEqual(["1", "3"]);
});

test("names and attributes may be kept, and know their namespaces", () => {
  const seen = [];
  const handler = handlerWith({ startTag: (...tag) => seen.push(tag), startSubTag: () => handler });
  new SAXPlusProcessor(handler).processSync(
    '<r xmlns:p="u"><p:a id="7" p:id="" __proto__="x"/><p:a id="8"/></r>',
  );
  const [name, attributes] = seen[1];
  expect([name.getName(), name.getQName(), name.getURI()]).toEqual(["a", "p:a", "u"]);
  expect([name.getParent().getName(), name.getParent().getParent()]).toEqual(["r", null]);
  expect([attributes.size, seen[0][1].size, attributes.get("id").getInt()]).toEqual([3, 0, 7]);
  expect([attributes.has("id", "u"), attributes.has("id", "v")]).toEqual([true, false]);
  expect(attributes.get("none")).toBe(Value.NULL);
  expect([...attributes.getValueMap().keys()]).toEqual(["id", "p:id", "__proto__"]);
  expect([...attributes].map(([key]) => key.getURI())).toEqual(["", "u", ""]);
});

test.each(["startTag", "text", "startSubTag", "endSubTag", "endTag", "getResult"])(
  "what %s throws is the cause of a SAXException with a position",
  (method) => {
    const cause = new RangeError("no");
    const handler = Object.assign(new Recorder(), {
      [method]() {
        throw cause;
      },
    });
    const error = faultOf(() => new SAXPlusProcessor(handler).processSync("\n<a>t<b/></a>"));
    expect(error).toBeInstanceOf(SAXException);
    expect(error).toMatchObject({ code: "HANDLER_FAILED", line: 2, cause });
  },
);

test("an async handler is refused instead of being left to run on", () => {
  const processor = new SAXPlusProcessor(handlerWith({ async endTag() {} }));
  expect(() => processor.processSync("<a/>")).toThrow("synchronous");
});

test("an element with a wrong end tag is never ended", () => {
  const recorder = new Recorder();
  expect(() => new SAXPlusProcessor(recorder).processSync("<a>1</b>")).toThrow("</a>");
  expect(recorder.calls).toEqual(["start a"]);
});

test("a processor serves a second document after a bad one", () => {
  const processor = new SAXPlusProcessor(new SimpleTagHandler());
  expect(() => processor.processSync("<a>1<b")).toThrow(SAXException);
  expect(processor.processSync("<a>2</a>").getInt()).toBe(2);
});
