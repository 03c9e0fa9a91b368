import { parseXmlSync } from "../index.js";
import { faultOf } from "../testing/reading.js";
import { element, generated, loaded, root, schema, sourceOf, XS } from "./testing/generated.js";

const wsdl = (body, namespace = "urn:service") =>
  `<w:definitions xmlns:w="http://schemas.xmlsoap.org/wsdl/" ${XS} xmlns:b="urn:b"
    targetNamespace="${namespace}">\n${body}</w:definitions>`;
const types = (...schemas) => `<w:types>${schemas.join("")}</w:types>`;
const inline = (body, attributes = "") => `<xs:schema ${attributes}>${body}</xs:schema>`;

const COUNT = '<xs:simpleType name="Count"><xs:restriction base="xs:int"/></xs:simpleType>';
const USER = inline(
  `<xs:import namespace="urn:b"/>${root(`<xs:sequence>${element("n", "b:Count")}</xs:sequence>`)}`,
);
const LIBRARY = inline(COUNT, 'targetNamespace="urn:b"');

const expectCount = (files) => generated(files).expectBothWays("<r><n>3</n></r>", { n: 3 });

test("the schemas in types use each other, and the prefixes of the WSDL's root", () => {
  const documentation = `<w:documentation>${inline(element("example"))}</w:documentation>`;
  const files = { "shop.wsdl": wsdl(documentation + types(USER, documentation, LIBRARY)) };
  expectCount(files);
  expect(sourceOf(files)).not.toContain("example");
});

test("two schemas of a WSDL may share a namespace, and repeat a definition", () => {
  expectCount({ "shop.wsdl": wsdl(types(LIBRARY, USER, LIBRARY)) });
});

test.each([
  ["a WSDL", "parts/b.wsdl", "parts/b.wsdl"],
  ["a WSDL at a URL", "http://example.com/shop?wsdl=wsdl0", "saved.wsdl"],
  ["a schema", "b.xsd", "b.xsd"],
])("an import of %s is followed, also in a circle", (_, location, file) => {
  const back = '<w:import namespace="urn:service" location="http://example.com/shop?wsdl"/>';
  expectCount({
    "shop.wsdl": wsdl(`<w:import namespace="urn:b" location="${location}"/>${types(USER)}`),
    [file]: file.endsWith(".xsd")
      ? schema(COUNT, 'targetNamespace="urn:b"')
      : wsdl(back + types(LIBRARY), "urn:b"),
  });
});

test("a schema that a service gives by URL is found beside the WSDL, whose namespace it shares", () => {
  const reference = '<xs:import namespace="urn:b" schemaLocation="http://example.com/?xsd=1"/>';
  const type = loaded({
    "shop.wsdl": wsdl(types(inline(reference)), "urn:b"),
    "1.xsd": schema(element("r", "xs:int"), 'targetNamespace="urn:b"'),
  });
  expect(parseXmlSync('<r xmlns="urn:b">3</r>', type)).toEqual({ value: 3 });
});

const encoded = (version) =>
  `${types(LIBRARY)}<w:binding><w:operation><w:input>\n<body use="encoded"
    xmlns="http://schemas.xmlsoap.org/wsdl/${version}/"/></w:input></w:operation></w:binding>`;

test.each([
  [wsdl(encoded("soap")), "UNSUPPORTED_SCHEMA", /line 4.*SOAP encoding \(use="encoded"\)/],
  [wsdl(encoded("soap12")), "UNSUPPORTED_SCHEMA", /SOAP encoding/],
  ['<description xmlns="http://www.w3.org/ns/wsdl"/>', "UNSUPPORTED_SCHEMA", /WSDL 2\.0/],
  [
    wsdl(types('<schema xmlns="http://www.w3.org/1999/XMLSchema"/>')),
    "UNSUPPORTED_SCHEMA",
    /draft/,
  ],
  [wsdl(types()), "INVALID_SCHEMA", /a schema in the WSDL's <types>/],
  [wsdl('<w:import namespace="urn:b" location="b.wsdl"/>'), "MISSING_SCHEMA", /"b\.wsdl"/],
])("what cannot be used is refused by name (%#)", (text, code, message) => {
  const fault = faultOf(() => sourceOf({ "shop.wsdl": text }));
  expect(fault).toMatchObject({ code, message: expect.stringMatching(message) });
});
