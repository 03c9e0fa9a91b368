import { parseXmlSync, streamXml, xml } from "../index.js";
import { drain, faultOf, fieldOf } from "../testing/reading.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe("predicates", () => {
  const ids = '<r><id type="pii">1</id><id type="doi" main="">2</id><id>3</id></r>';

  test("one id is taken among several", () => {
    expect(fieldOf(ids, xml.one("id[@type='doi']"))).toBe("2");
    expect(fieldOf(ids, xml.many('id[ @type = "doi" ][@main]/@type'))).toEqual(["doi"]);
    expect(fieldOf(ids, xml.many("id[@type]"))).toEqual(["1", "2"]);
    expect(() => fieldOf(ids, xml.one("id[@type='isbn']"))).toThrow("test in brackets");
  });

  test.each([
    ["s[@xsi:type='k:Circle']", ["1", "2", "3"]],
    ["s[@xsi:type='g:Circle']", ["1", "4"]],
    ["s[@xsi:type='*:Circle']", ["1", "2", "3", "4"]],
    ["s[@xsi:type='Circle']", ["1", "2", "3"]],
  ])("%s compares a qualified name", (path, found) => {
    const text = `<r ${XSI} xmlns="urn:g" xmlns:g="urn:g" xmlns:h="urn:g" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
      <s xsi:type="g:Circle">1</s><s i:type=" h:Circle ">2</s><s xsi:type="Circle">3</s>
      <s xmlns:g="urn:other" xsi:type="g:Circle">4</s><s type="g:Circle">5</s></r>`;
    expect(fieldOf(text, xml.many(path), { prefixes: { k: "urn:g" } })).toEqual(found);
  });

  test.each([
    ["a[1]", "xml.first"],
    ["a[last()]", "xml.many"],
    ["a[name='x']", "filter them"],
    ["a[@b!='x']", "filter them"],
    ["a[@b=1]", "quotes"],
    ["a[@b='1' and @c='2']", "a[@b='1'][@c='2']"],
    ["a[@b='1' or @b='2']", "a[@b='1'] | a[@b='2']"],
    ["count(a)", "map"],
    ["local-name()", "name()"],
    ["text()[1]", "only last"],
    ["child::a", "no axis"],
    ["a/../b", "only at the start"],
    ["../text()", "has not ended"],
    ["a |", "steps such as"],
    ["a[@b='1'", "predicates such as"],
  ])("%s is refused with what to use instead", (path, advice) => {
    expect(faultOf(() => xml.one(path))).toMatchObject({
      code: "INVALID_PATH",
      message: expect.stringContaining(advice),
    });
  });
});

describe("alternatives", () => {
  test("a stream accepts the root that any of them names", async () => {
    const read = (text) => drain(streamXml(text, "/rss/channel/item | /feed/entry"));
    expect(await read("<feed><entry>1</entry></feed>")).toEqual({ records: ["1"] });
    expect(await read("<rss><entry>1</entry></rss>")).toEqual({ records: [] });
    expect((await read("<opml/>")).error.message).toContain("<rss> or <feed>, but found <opml>");
  });

  test("one that is not used may start with the root's name", async () => {
    expect(await drain(streamXml("<r><i>1</i></r>", "r/i | i"))).toEqual({ records: ["1"] });
  });

  test("text() is one of them only where there is text", () => {
    const field = xml.one("text() | @value");
    expect(fieldOf('<r value="1"> </r>', field)).toBe("1");
    expect(fieldOf("<r>a<b>x</b> c</r>", field)).toBe("a c");
    expect(faultOf(() => fieldOf('<r value="1">2</r>', field)).code).toBe("REPEATED_FIELD");
  });
});

test("text() is joined for one value, and comes in blocks for many", () => {
  const text = "<r>a<!-- -->b<i>x</i> <i/>c</r>";
  expect(fieldOf(text, xml.one("text()"))).toBe("ab c");
  expect(fieldOf(text, xml.many("text()"))).toEqual(["ab", "c"]);
  expect(fieldOf(text, xml.first("i/text()"))).toBe("x");
  expect(fieldOf("<r><i>1</i></r>", xml.optional("text()", xml.int))).toBeUndefined();
});

test("name() is the local name", () => {
  expect(fieldOf('<r xmlns:p="u"><p:a/><b/></r>', xml.many("*/name()"))).toEqual(["a", "b"]);
});

test("the first step after // may be the root, but //a alone is never the start", async () => {
  const text = '<suite><case n="1"/><suite><case n="2"/></suite></suite>';
  const Case = xml.shape({ n: xml.one("@n", xml.int) }).map(({ n }) => n);
  expect(await drain(streamXml(text, "//suite/case", Case))).toEqual({ records: [1, 2] });
  expect(fieldOf(text, xml.many("//suite/case", Case))).toEqual([1, 2]);
  expect(fieldOf(text, xml.many("//suite"))).toHaveLength(1);
  expect(await drain(streamXml("<suite/>", "//suite/case"))).toEqual({ records: [] });
});

test("a namespace tells an item's link from an unprefixed Atom link", () => {
  const text = '<item><link>own</link><link xmlns="http://www.w3.org/2005/Atom"/></item>';
  expect(fieldOf(text, xml.one("rss:link"), { prefixes: { rss: "" } })).toBe("own");
  expect(() => fieldOf(text, xml.one("link"))).toThrow("tells namespaces apart");
});

test("what one document taught a shape does not carry over to the next", () => {
  const Shape = xml.shape({ bound: xml.many("k:a"), bare: xml.many("a") });
  const read = (outer, inner) =>
    parseXmlSync(`<r xmlns="${outer}" xmlns:p="${inner}"><p:a>1</p:a></r>`, Shape, {
      prefixes: { k: "u" },
    });
  expect(read("u", "u")).toEqual({ bound: ["1"], bare: ["1"] });
  expect(read("v", "u")).toEqual({ bound: ["1"], bare: [] });
  expect(read("v", "v")).toEqual({ bound: [], bare: ["1"] });
  expect(() => fieldOf("<r><a/><b/></r>", xml.one("c"))).toThrow('only "a", "b"');
  expect(() => fieldOf("<r><b/><a/></r>", xml.one("c"))).toThrow('only "b", "a"');
});

describe('".."', () => {
  const Entry = xml.shape({
    n: xml.one(".", xml.int),
    id: xml.one("../@id"),
    iban: xml.optional("../Acct/IBAN"),
    sender: xml.one("../../Hdr", xml.shape({ name: xml.one("Nm") })),
  });
  const statement = (id, content) => `<Stmt id="${id}">${content}</Stmt>`;
  const file = (...statements) => `<Doc><Hdr><Nm>Bank</Nm></Hdr>${statements.join("")}</Doc>`;
  const account = "<Acct><IBAN>X1</IBAN></Acct>";
  const sender = { name: "Bank" };

  test.each(["Stmt/Ntry", "//Ntry", "/Doc/*/Ntry"])(
    "%s reads each record's own parent",
    async (path) => {
      const text = file(
        statement("a", `${account}<Ntry>1</Ntry>`),
        statement("b", "<Ntry>2</Ntry>"),
      );
      expect(await drain(streamXml(text, path, Entry))).toEqual({
        records: [
          { n: 1, id: "a", iban: "X1", sender },
          { n: 2, id: "b", iban: undefined, sender },
        ],
      });
    },
  );

  test("each of many documents has its own ancestors", async () => {
    const Item = xml.shape({ head: xml.optional("../h") });
    const stream = streamXml("<r><h>1</h><i/></r><r><i/></r>", "i", Item, { documents: "many" });
    expect(await drain(stream)).toEqual({ records: [{ head: "1" }, { head: undefined }] });
  });

  test("a match that comes later ends the stream, also with onInvalid", async () => {
    const text = file(statement("a", `<Ntry>1</Ntry>\n${account}`));
    const { error } = await drain(streamXml(text, "//Ntry", Entry, { onInvalid() {} }));
    expect(error).toMatchObject({ code: "LATE_FIELD", line: 2, path: "/Doc/Stmt/Acct/IBAN" });
  });

  test("a later match inside a record spoils only that record", async () => {
    const text = file(statement("a", `<Ntry>1</Ntry>${account}`), statement("b", "<Ntry>2</Ntry>"));
    const onInvalid = jest.fn();
    const Statement = xml.shape({ entries: xml.many("Ntry", Entry) });
    const outcome = await drain(streamXml(text, "Stmt", Statement, { onInvalid }));
    expect(outcome).toMatchObject({ records: [{ entries: [{ n: 2 }] }] });
    expect(onInvalid.mock.calls).toMatchObject([[{ code: "LATE_FIELD" }]]);
  });

  test("a missing field says that only what came before is known", () => {
    const field = xml.many("i", xml.shape({ name: xml.one("../name") }));
    expect(() => fieldOf("<r><i/><name/></r>", field)).toThrow("ended before");
    expect(() => fieldOf("<r><Name/><i/></r>", field)).toThrow('did you mean "../Name"');
    expect(() => fieldOf("<r><name/><name/><i/></r>", field)).toThrow("found a second");
  });

  test("xml.first minds no later match once it has one", () => {
    const field = xml.many("i", xml.shape({ h: xml.first("../h") }));
    expect(fieldOf("<r><h>1</h><i/><h>2</h><i/></r>", field)).toEqual([{ h: "1" }, { h: "1" }]);
    expect(faultOf(() => fieldOf("<r><i/><h>2</h></r>", field)).code).toBe("LATE_FIELD");
  });

  test("a fault counts only in an element that turns out to be the ancestor", async () => {
    const Item = xml.shape({ n: xml.one("../n", xml.shape({ v: xml.one(".", xml.int) })) });
    const text = "<r><x><n>bad</n></x><g><n>1</n><i/></g><g><n>worse</n><i/></g></r>";
    expect(await drain(streamXml(text, "//i", Item))).toMatchObject({
      records: [{ n: { v: 1 } }],
      error: { code: "INVALID_FIELD", path: "/r/g[2]/n" },
    });
  });

  test("an ancestor's shape may look further up", () => {
    const Head = xml.shape({ top: xml.one("../../@id") });
    const field = xml.one("g/i", xml.shape({ head: xml.one("../h", Head) }));
    expect(fieldOf('<r id="7"><g><h/><i/></g></r>', field)).toEqual({ head: { top: "7" } });
  });

  test("it works in recursive shapes, even those that are made anew at each level", () => {
    const make = () =>
      xml.shape({
        up: xml.optional("../../@id"),
        next: xml.optional(
          "n",
          xml.lazy(() => make()),
        ),
      });
    const ids = [0, 1, 2, 3, 4, 5, 6, 7];
    const text = ids.map((id) => `<n id="${id}">`).join("") + "</n>".repeat(ids.length);
    const ups = [];
    for (let node = parseXmlSync(text, make()); node; node = node.next) ups.push(node.up);
    expect(ups).toEqual([undefined, undefined, "0", "1", "2", "3", "4", "5"]);
  });
});

describe("onNearMiss", () => {
  const ITUNES = "http://www.itunes.com/dtds/podcast-1.0.dtd";
  const OTHER = "http://www.itunes.com/DTDs/Podcast-1.0.dtd";
  const item = "<item><i:duration>5</i:duration><Title>t</Title></item>";
  const feed = `<rss xmlns:i="${OTHER}">${item}${item}</rss>`;

  function warningsOf(text, field, prefixes = { itunes: ITUNES }) {
    const warnings = [];
    fieldOf(text, field, { prefixes, onNearMiss: ({ message }) => warnings.push(message) });
    return warnings;
  }

  test.each([
    ["//s", ["inner"], 1],
    ["//s[@n]", ["inner"], 1],
    ["//s[@n='inner']", ["inner"], 0],
    [".//s", ["inner"], 0],
    ["//*", ["inner"], 0],
    ["/s | //s", ["inner", "outer"], 0],
  ])("is told if a stream's %j passes over the root", async (path, names, count) => {
    const warnings = [];
    const onNearMiss = ({ message }) => warnings.push(message);
    const Suite = xml.shape({ n: xml.one("@n") }).map(({ n }) => n);
    const stream = streamXml('<s n="outer"><s n="inner"/></s>', path, Suite, { onNearMiss });
    expect(await drain(stream)).toEqual({ records: names });
    const advice = `Passed over the root, which "${path}" never gives; write "${path.slice(1)} | ${path}"`;
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining(advice)));
  });

  test.each([
    ["item/itunes:duration", `there is <i:duration> in the namespace "${OTHER}"`],
    ["item/itunes:*", `there is <i:duration> in the namespace "${OTHER}"`],
    ["//title", "there is <Title>"],
    ["ITEM/Title/text()", "there is <item>"],
    ["rss/item", "starts with the name of its shape's element"],
  ])("%s warns once", (path, reason) => {
    expect(warningsOf(feed, xml.many(path))).toEqual([expect.stringContaining(reason)]);
  });

  test("attributes and predicates are near misses too", () => {
    const text = '<r><id Type="DOI"/></r>';
    expect(warningsOf(text, xml.many("id/@type"))).toEqual([expect.stringContaining("@Type")]);
    expect(warningsOf(text, xml.many("id[@Type='doi']"))).toHaveLength(1);
  });

  test("a path that matches somewhere, or has nothing close, gives no warning", () => {
    expect(warningsOf("<r><A/><a/></r>", xml.many("a"))).toEqual([]);
    expect(warningsOf("<r><A/><b/></r>", xml.many("a | b"))).toEqual([]);
    expect(warningsOf(feed, xml.many("ITEM/author"))).toEqual([]);
  });

  test("a recursive shape that finds no child gives no warning", () => {
    const Folder = xml.lazy(() => xml.shape({ folders: xml.many("folder", Folder) }));
    expect(warningsOf("<folder/>", xml.one(".", Folder))).toEqual([]);
    expect(warningsOf("<folder/>", xml.many("//folder"))).toHaveLength(1);
  });

  test("each path warns once in many documents, even if another of them has it", async () => {
    const onNearMiss = jest.fn();
    const text = "<r><a>1</a></r><r><A>2</A></r><r><A>3</A></r>";
    const stream = streamXml(text, "a", xml.int, { documents: "many", onNearMiss });
    expect(await drain(stream)).toEqual({ records: [1] });
    expect(onNearMiss).toHaveBeenCalledTimes(1);
  });

  test("a list of URIs reads either", () => {
    const prefixes = { itunes: [ITUNES, OTHER] };
    expect(fieldOf(feed, xml.many("item/itunes:duration"), { prefixes })).toEqual(["5", "5"]);
    expect(warningsOf(feed, xml.many("item/itunes:duration"), prefixes)).toEqual([]);
  });

  test("what it throws ends a stream after the records", async () => {
    const Item = xml.shape({ length: xml.optional("itunes:duration") });
    const onNearMiss = (warning) => {
      throw warning;
    };
    const options = { prefixes: { itunes: ITUNES }, onNearMiss };
    expect(await drain(streamXml(feed, "item", Item, options))).toMatchObject({
      records: [{}, {}],
      error: { code: "NEAR_MISS", path: "/rss/item/i:duration" },
    });
  });
});

test("../name() is known from the ancestor's start tag", async () => {
  const Row = xml.shape({ table: xml.one("../name()"), root: xml.optional("../../name()") });
  expect(await drain(streamXml("<db><a><row/></a><b><row/></b><row/></db>", "//row", Row))).toEqual(
    {
      records: [
        { table: "a", root: "db" },
        { table: "b", root: "db" },
        { table: "db", root: undefined },
      ],
    },
  );
});

test("../.. finds nothing above a root that // has matched", async () => {
  const Case = xml.shape({ suite: xml.one("../@name"), run: xml.optional("../../@name") });
  const text = '<suite name="s"><case/><suite name="t"><case/></suite></suite>';
  const cases = [
    { suite: "s", run: undefined },
    { suite: "t", run: "s" },
  ];
  expect(await drain(streamXml(text, "//suite/case", Case))).toEqual({ records: cases });
  expect(fieldOf(text, xml.many("//suite/case", Case))).toEqual(cases);
});

test("a root that is watched as a shape with .. does not disturb a stream", async () => {
  const Root = xml.shape({ again: xml.one("../s/@id") });
  const Item = xml.shape({ id: xml.one("@id"), root: xml.first("../../s", Root) });
  expect(await drain(streamXml('<s id="1"/>', "item", Item))).toEqual({ records: [] });
});

test("an empty root is no mistake where an alternative allows for that root", async () => {
  for (const path of ["suite/case | case", "suite/case | /suite/case"]) {
    expect(await drain(streamXml("<suite/>", path))).toEqual({ records: [] });
  }
  const { error } = await drain(streamXml("<suite/>", "suite/case | feed/entry"));
  expect(error.code).toBe("PATH_STARTS_AT_ROOT");
});

test("parentheses and an inner // are refused with what to write", () => {
  expect(() => xml.one("(a | b)/c")).toThrow("a/c | b/c");
  expect(() => xml.one("a//b")).toThrow("read a as a shape");
});
