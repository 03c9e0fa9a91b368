import { loadSchemas } from "../compiler/index.js";
import { parseXmlSync, xml } from "../index.js";
import { editXml } from "./index.js";

const POM = `<?xml version="1.0"?>
<!-- Licence -->
<project xmlns="urn:pom">
    <groupId>org.example</groupId>
    <version>1.0.0</version> <!-- bumped by the build -->
    <dependencies>
        <!-- For tests -->
        <dependency id='1'><scope>test</scope></dependency>
        <dependency id='2'><scope>compile</scope></dependency>
    </dependencies>
</project>
`;

function edited(text, edit, options = undefined) {
  const document = editXml(text, options);
  edit(document);
  return document.toString();
}

/** The error of an edit, which must have changed nothing. */
function refusal(text, edit, options = undefined) {
  const document = editXml(text, options);
  const tree = document.root.read(xml.rawTree);
  try {
    edit(document);
  } catch (error) {
    expect([document.toString(), document.root.read(xml.rawTree)]).toEqual([text, tree]);
    document.root.append("<still-works/>");
    return `${error.code} ${error.message}`;
  }
  throw new Error("The edit was made");
}

describe("look-ups", () => {
  test("an element tells its name, place and comment", () => {
    const pom = editXml(POM);
    const first = pom.one("/project/dependencies/*[@id='1']");
    const { name, uri, line, column, comment } = first;
    expect([name, uri, line, column, comment]).toEqual([
      "dependency",
      "urn:pom",
      8,
      9,
      "For tests",
    ]);
    expect(pom.many("//dependency")[0]).toBe(first);
    expect(pom.root.comment).toBe("Licence");
    expect(pom.one("dependencies").comment).toBeUndefined();
    expect(first.one("../../version")).toBe(pom.one("version"));
    expect(pom.root.optional("../a")).toBeUndefined();
  });

  test('".." alone gives an ancestor', () => {
    const pom = editXml(POM);
    const scope = pom.one("//dependency[@id='1']/scope");
    expect(scope.one("../..")).toBe(pom.one("dependencies"));
    expect(scope.many("../../..")).toEqual([pom.root]);
    expect(() => pom.one("..")).toThrow("the root has no parent");
  });

  test("a near miss names the path, and no field", () => {
    const warnings = [];
    editXml(POM, { onNearMiss: ({ message }) => warnings.push(message) }).optional("Version");
    expect(warnings).toEqual([expect.stringContaining('Found nothing at "Version", but there is')]);
  });

  test("a comment in the DOCTYPE is not the root's", () => {
    expect(editXml("<!DOCTYPE r [<!-- c -->]><r/>").root.comment).toBeUndefined();
  });

  test.each([
    [
      "verison",
      'line 3, column 1, at /project: Expected "verison", but found none; did you mean "version"?',
    ],
    [
      "//scope",
      'line 9, column 28, at /project/dependencies/dependency[2]/scope: Expected one "//scope", but found 2',
    ],
    ["project/version", "a path starts inside <project>, so leave that name out"],
    ["version/@a", "Expected a path to elements"],
    ["version[1]", "no position"],
  ])("one(%j) says what is wrong", (path, message) => {
    expect(() => editXml(POM).one(path)).toThrow(message);
  });

  test("they see earlier edits, and bind the prefixes of the options", () => {
    const pom = editXml(POM, { prefixes: { m: "urn:pom" } });
    pom.one("//dependency[@id='1']").setAttribute("id", "3");
    pom.one("//dependency[@id='2']").replace("<dependency id='4'/><dependency xmlns='urn:x'/>");
    const found = pom.many("m:dependencies/m:dependency");
    expect(
      found.map((each) => [each.read(xml.shape({ id: xml.one("@id") })).id, each.line]),
    ).toEqual([
      ["3", 8],
      ["4", 0],
    ]);
  });
});

describe("read", () => {
  test("an error has the element's place in the source", () => {
    const pom = editXml(POM, { fileName: "pom.xml" });
    const [first, second] = pom.many("//dependency");
    first.remove();
    expect(() => second.read(xml.shape({ scope: xml.one("scope", xml.int) }))).toThrow(
      "pom.xml, line 9, column 28, at /project/dependencies/dependency[2]/scope: Expected an integer",
    );
    expect(second.read(xml.text)).toBe("compile");
  });

  test('".." sees earlier elements, and never passes over a later one in silence', () => {
    const pom = editXml(POM);
    pom.one("version").setText("2");
    const second = pom.one("//dependency[@id='2']");
    expect(second.read(xml.shape({ v: xml.one("../../version") }))).toEqual({ v: "2" });
    const late = xml.shape({ v: xml.optional("../version") });
    expect(() => pom.one("groupId").read(late)).toThrow(/comes later/);
  });

  test("an element that replaces the only one of its name has the same path", () => {
    const pom = editXml(POM);
    for (const text of ["x", "y"]) {
      pom.one("version").replace(`<version>${text}</version>`);
      expect(() => pom.one("version").read(xml.int)).toThrow(/^at \/project\/version: Expected/);
    }
  });

  test("a type may read another element", () => {
    const pom = editXml(POM);
    const type = xml.text.map((text) => `${text}:${pom.one("version").read(xml.text)}`);
    expect(pom.one("groupId").read(type)).toBe("org.example:1.0.0");
  });
});

describe("text and attributes", () => {
  test.each([
    ["<a>1</a>", "<&]]>", "<a>&lt;&amp;]]&gt;</a>"],
    ["<a b='1' />", "x", "<a b='1'>x</a>"],
    ["<a/>", "", "<a/>"],
    ["<a><!--c-->1<!--d-->2</a>", "x", "<a><!--c-->x<!--d--></a>"],
    ["<a><![CDATA[1]]></a>", "<b>", "<a><![CDATA[<b>]]></a>"],
    ["<a><![CDATA[1]]></a>", "]]>", "<a>]]&gt;</a>"],
    ["<a>&#49;</a>", "1", "<a>&#49;</a>"],
    ["<a>1</a>\r\n", "x\ny\r", "<a>x\r\ny&#13;</a>\r\n"],
    ['<?xml version="1.1"?><a/>', "\x85", '<?xml version="1.1"?><a>&#133;</a>'],
  ])("%j with the text %j", (text, value, result) => {
    expect(edited(text, ({ root }) => root.setText(value))).toBe(result);
  });

  test.each([
    [`<a b = 'x' c="y"/>`, "b", `'"\n`, `<a b = '&apos;"&#10;' c="y"/>`],
    [`<a c=' b="x"'>t</a>`, "b", "1", `<a c=' b="x"' b='1'>t</a>`],
    ['<a\n  c="y" />', "b", "1", '<a\n  c="y"\n  b="1" />'],
    ["<a/>", "xml:lang", "de", '<a xml:lang="de"/>'],
  ])("%j with the attribute %s", (text, name, value, result) => {
    expect(edited(text, ({ root }) => root.setAttribute(name, value))).toBe(result);
  });

  test.each([
    ['<a b="1"/>', "<a/>"],
    ['<a\n  b="1"\n  c="2">t</a>', '<a\n  c="2">t</a>'],
    ['<a c="2"\n  b="1" d="3"/>', '<a c="2"\n  d="3"/>'],
    ['<a c="2"/>', '<a c="2"/>'],
  ])("%j without the attribute b", (text, result) => {
    expect(edited(text, ({ root }) => root.removeAttribute("b"))).toBe(result);
  });

  test("a removed attribute reads as the DTD's default", () => {
    const { root } = editXml('<!DOCTYPE a [<!ATTLIST a b CDATA "0">]><a b="1"/>');
    root.removeAttribute("b");
    expect(root.read(xml.tree).attributes).toEqual({ b: "0" });
  });

  test("a new declaration holds for what is inside, and a bound prefix means its namespace", () => {
    const document = editXml("<r><a/></r>", { prefixes: { mine: "urn:t" } });
    const a = document.one("a");
    document.root.setAttribute("xmlns:t", "urn:t");
    document.root.setAttribute("xmlns", "urn:r");
    a.setAttribute("mine:b", "1");
    expect([a.uri, `${document}`]).toEqual([
      "urn:r",
      '<r xmlns:t="urn:t" xmlns="urn:r"><a t:b="1"/></r>',
    ]);
  });
});

describe("a nil element", () => {
  const TEXT = '<r xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><a i:nil="true"/></r>';

  test.each([(a) => a.setText("5"), (a) => a.append("5"), (a) => a.append("<b/>")])(
    "refuses content, which would still read as null: %#",
    (edit) => {
      expect(refusal(TEXT, (document) => edit(document.one("a")))).toContain(
        "nil; remove its attribute i:nil first",
      );
    },
  );

  test("takes it once xsi:nil is false or gone, whatever the document's prefix", () => {
    for (const edit of [
      (a) => a.removeAttribute("xsi:nil"),
      (a) => a.setAttribute("xsi:nil", "0"),
    ]) {
      const a = editXml(TEXT).one("a");
      edit(a);
      a.setText("5");
      expect(a.read(xml.nullable(xml.int))).toBe(5);
    }
  });
});

describe("blanks", () => {
  test("a new element leaves the line of the next one's comment alone", () => {
    const text = "<r>\n<!-- c -->\n  <a/>\n</r>";
    expect(edited(text, (document) => document.one("a").insertBefore("<b/>"))).toBe(
      "<r>\n  <b/>\n<!-- c -->\n  <a/>\n</r>",
    );
  });

  const LINES = "<r>\r\n\t<!-- c -->\r\n\t<a/> <!-- d -->\r\n\t<b/>  \r\n</r>";

  test.each([
    [
      LINES,
      ".",
      "append",
      "<n/><m/>",
      "<r>\r\n\t<!-- c -->\r\n\t<a/> <!-- d -->\r\n\t<b/>  \r\n\t<n/>\r\n\t<m/>\r\n</r>",
    ],
    [LINES, "a", "insertBefore", "<n/>", LINES.replace("<!-- c", "<n/>\r\n\t<!-- c")],
    [LINES, "a", "insertAfter", "<n/>", LINES.replace("<b/>", "<n/>\r\n\t<b/>")],
    [LINES, "b", "insertBefore", "<n/>", LINES.replace("<b/>", "<n/>\r\n\t<b/>")],
    [LINES, "b", "append", "<n/>", LINES.replace("<b/>", "<b>\r\n\t\t<n/>\r\n\t</b>")],
    [LINES, "b", "remove", "", LINES.replace("\t<b/>  \r\n", "")],
    [LINES, "b", "replace", "", LINES.replace("\t<b/>  \r\n", "")],
    [LINES, "a", "remove", "", LINES.replace("<a/> ", "")],
    [
      LINES,
      "b",
      "replace",
      '\n    <n x="1"\n       y="2">\n      <t>one\n two</t>\n    </n>\n  ',
      LINES.replace("<b/>", '<n x="1"\r\n\t   y="2">\r\n\t\t<t>one\r\n two</t>\r\n\t</n>'),
    ],
    ["<r>\n</r>", ".", "append", "<n/>", "<r>\n  <n/>\n</r>"],
    ["<r/>", ".", "append", "<n/>", "<r><n/></r>"],
    ["<r><a/></r>\n", "a", "insertAfter", "<n/>", "<r><a/><n/></r>\n"],
    ["<r/>\n", ".", "insertBefore", "<!--c-->", "<!--c-->\n<r/>\n"],
    ["<?p?>\n<r/>\n", ".", "replace", "<n>\n<m/>\n</n>", "<?p?>\n<n>\n  <m/>\n</n>\n"],
    ["<r>t\n  <a/>\n</r>", "a", "insertAfter", "<n/>", "<r>t\n  <a/><n/>\n</r>"],
    ["<r>t\n  <a/>\n</r>", "a", "append", "<n/>", "<r>t\n  <a><n/></a>\n</r>"],
    ["<r>t\n  <a/>\n</r>", "a", "remove", "", "<r>t\n  \n</r>"],
    [
      '<r xml:space="preserve">\n <a/>\n</r>',
      "a",
      "remove",
      "",
      '<r xml:space="preserve">\n \n</r>',
    ],
    ["<r>]]<a/>></r>", "a", "remove", "", "<r>]]<![CDATA[]]>></r>"],
  ])("%j: %s, %s %j", (text, path, verb, markup, result) => {
    expect(edited(text, (document) => document.one(path)[verb](markup))).toBe(result);
  });

  test("a list that was emptied is filled as it was", () => {
    const text = "<r>\n   <list>\n      <a/>\n   </list>\n</r>";
    const refill = (document) => {
      document.one("list/a").remove();
      document.one("list").append("<a/>");
    };
    expect(edited(text, refill)).toBe(text);
  });
});

describe("refusals", () => {
  const TEXT =
    '<!DOCTYPE r [<!ENTITY e "<i/>">]><r xmlns:p="u" xmlns:q="u"><p:a p:b="1">&e;</p:a></r>';
  const append = (markup) => (document) => document.root.append(markup);

  test.each([
    [append("<a>"), "MALFORMED_XML line 1, column 4, at /markup/a: Expected </a>"],
    [append("<a/>\n<z:a/>"), "UNDECLARED_PREFIX line 2, column 1"],
    [append("&f;"), "UNDECLARED_ENTITY"],
    [append("</r><r>"), "Expected no end tag here, but found </r>"],
    [append("</markup><markup>"), "Expected no end tag here"],
    [append("<!-- open"), "UNEXPECTED_END"],
    [append("<![CDATA["), "UNEXPECTED_END"],
    [append('<?xml version="1.0"?><a/>'), "declaration: false"],
    [append("<!DOCTYPE a><a/>"), "MALFORMED_XML"],
    [append("\ud800"), "half a surrogate pair"],
    [append(1), "Expected the markup to be a string, but found 1"],
    [
      ({ root }) => root.setText("x"),
      "INVALID_EDIT line 1, column 34, at /r: Expected only text to replace, but found the child <p:a>",
    ],
    [({ root }) => root.setAttribute("a", "\0"), "found U+0000"],
    [({ root }) => root.setAttribute("a", 1), "Expected the text to be a string"],
    [({ root }) => root.setAttribute('a="1" b', ""), "Expected an attribute's name"],
    [
      ({ root }) => root.setAttribute("z:a", ""),
      "UNDECLARED_PREFIX line 1, column 34, at /r: Expected a declaration xmlns:z",
    ],
    [
      ({ root }) => root.removeAttribute("xmlns:p"),
      "UNDECLARED_PREFIX line 1, column 34, at /r: Expected a declaration xmlns:p",
    ],
    [({ root }) => root.one("p:a").setAttribute("q:b", ""), "Expected each attribute once"],
    [({ root }) => root.remove(), "would leave 0"],
    [({ root }) => root.insertAfter("<r/>"), "would leave 2"],
    [({ root }) => root.replace("<r/>t"), "no text outside the root"],
    [({ root }) => root.one("//i").remove(), "comes from an entity"],
  ])("%# changes nothing", (edit, message) => {
    expect(refusal(TEXT, edit)).toContain(message);
  });

  test("new markup gets no namespace from the defaults of an element that is not round it", () => {
    const text = '<!DOCTYPE r [<!ATTLIST markup xmlns:p CDATA "u">]><r/>';
    expect(refusal(text, append("<p:a/>"))).toContain("UNDECLARED_PREFIX");
  });

  test("what was removed can be read, but not edited", () => {
    const pom = editXml(POM);
    const scope = pom.one("//dependency[@id='1']/scope");
    pom.one("dependencies").remove();
    expect(scope.read(xml.text)).toBe("test");
    expect(() => scope.setText("x")).toThrow("has been removed");
  });

  test("the limit on depth counts from the root", () => {
    const edit = (document) => document.one("a").append("<b><c/></b>");
    expect(refusal("<r><a/></r>", edit, { limits: { depth: 3 } })).toContain("limits.depth");
    expect(edited("<r><a/></r>", edit, { limits: { depth: 4 } })).toContain("<c/>");
  });

  test("repairs hold for the source, once, and not for new markup", () => {
    const onRepair = jest.fn();
    const text = '<r a="x & y">AT&<b/>amp;</r>';
    const edit = (document) => {
      document.root.setAttribute("c", "1");
      document.one("b").remove();
    };
    expect(edited(text, edit, { onRepair })).toBe('<r a="x & y" c="1">AT&<![CDATA[]]>amp;</r>');
    expect(onRepair).toHaveBeenCalledTimes(2);
    expect(refusal(text, append("a & b"), { onRepair })).toContain("MALFORMED_XML");
  });
});

test("a document of any depth and many pieces is edited at the right offsets", () => {
  const options = { limits: { depth: Infinity } };
  const text = `${"<é a='𝄞'>\r\n".repeat(20_000)}<v>1</v>${"</é>".repeat(20_000)}`;
  const document = editXml(Buffer.from(text), options);
  document.one("//v").setText("2");
  expect(document.toString()).toBe(text.replace("<v>1", "<v>2"));
  expect(document.root.read(xml.text)).toBe(parseXmlSync(document.toBytes(), xml.text, options));
});

describe("other types, after edits", () => {
  test("xml.json gives an element's content, and xml.located its place in the source", () => {
    const document = editXml("<r>\n<a/>\n<a x='1'><b>1</b></a></r>");
    const [first, second] = document.many("a");
    first.remove();
    second.append("<b>2</b>");
    expect(second.read(xml.json)).toEqual({ "@x": "1", b: ["1", "2"] });
    expect(second.many("b").map((b) => b.read(xml.located(xml.int)))).toEqual([
      { value: 1, line: 3, column: 10, path: "/r/a[2]/b" },
      { value: 2, line: 0, column: 0, path: "/r/a[2]/b[2]" },
    ]);
  });

  test("a type from a schema checks the edited element, and knows the DOCTYPE", () => {
    const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>
      <sequence><element name="n" type="int" maxOccurs="2"/></sequence>
      <attribute name="logo" type="ENTITY"/>
    </complexType></element></schema>`;
    const type = loadSchemas(["r.xsd"], { contents: new Map([["r.xsd", schema]]) });
    const doctype = '<!DOCTYPE e [<!NOTATION png SYSTEM "p"><!ENTITY l SYSTEM "l" NDATA png>]>';
    const r = editXml(`${doctype}<e><r><n>1</n></r></e>`).one("r");
    r.append("<n>2</n>");
    r.setAttribute("logo", "l");
    expect(r.read(type)).toEqual({ n: [1, 2], logo: "l" });
    r.append("<n>3</n>");
    expect(() => r.read(type)).toThrow("at /e/r/n[3]");
  });
});

test("among too many names to count, a refusal has the path that reading gives", () => {
  const others = Array.from({ length: 13_000 }, (_, index) => `<other${index}/>`).join("");
  const last = editXml(`<r><a/>${others}<a/></r>`).many("a")[1];
  expect(() => last.one("b")).toThrow("at /r/a[?]:");
});
