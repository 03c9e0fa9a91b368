/** Random schemas, each with a valid document that is known by its meaning and spelt in any way. */
import { element, schema } from "./generated.js";

export const XSI_URI = "http://www.w3.org/2001/XMLSchema-instance";
const XS_URI = "http://www.w3.org/2001/XMLSchema";

/** A value is text, or a list of qualified names. */
const name = (uri, local) => ({ uri, local });
const node = (uri, local, attributes, ...children) => ({ uri, local, attributes, children });
const attribute = (uri, local, value) => ({ uri, local, value });
const typed = (uri, local) => attribute(XSI_URI, "type", [name(uri, local)]);

/** `pick` chooses one of its arguments. */
export function schemaAndDocument(pick) {
  const target = pick("urn:a", "urn:a", "urn:a", "");
  const isQualified = pick(true, true, false);
  const local = isQualified ? target : "";
  const own = target === "" ? "" : "a:";
  const some = (make) => Array.from({ length: pick(1, 1, 2, 3) }, make);
  const anyName = () => name(pick("", "urn:a", "urn:b", "urn:y"), "Code");
  // Where no schema says that a value is a name, only a prefix shows it.
  const prefixedName = () => ({ ...name(pick("urn:a", "urn:y"), "Code"), isPrefixed: true });

  const foreign = (depth = 0) =>
    pick(
      () => node("urn:x", "plain", [attribute("", "n", "1")], "some text"),
      () => node("urn:x", "typed", [typed(pick("", "urn:y", "urn:x", "urn:a"), "Unknown")]),
      () => node("urn:x", "coded", [], [prefixedName()]),
      () => node("urn:x", "named", [typed(XS_URI, "QName")], [anyName()]),
      () => node("urn:x", "marked", [attribute(pick("urn:a", "urn:y"), "m", [prefixedName()])]),
      () => node("urn:b", "note", [], "declared"),
      () => node("urn:x", "outer", [], depth > 1 ? "end" : { ...foreign(depth + 1) }, bare()),
    )();
  const bare = () => node(pick("", "urn:a"), "bare", []);
  const declared = () =>
    pick(
      foreign,
      () => node("urn:b", "code", [], [anyName()]),
      () => node("urn:b", "link", [attribute("", "to", [anyName()])]),
    )();

  const of = (type, more, make) => (key) => [
    element(key, type, `maxOccurs="${pick(1, 1, 9)}" ${more}`),
    () => node(local, key, ...make()),
  ];
  const KINDS = [
    of("xs:string", "", () => [[], pick("a b", "<&>")]),
    of("xs:QName", "", () => [[], [anyName()]]),
    of(`${own}Names`, "", () => [[], some(anyName)]),
    of("xs:date", "", () => [[], pick("2026-03-02", "2026-03-02+01:00", "2026-03-02Z")]),
    of("xs:int", 'nillable="true"', () => pick([[], "7"], [[attribute(XSI_URI, "nil", "true")]])),
    of("xs:anySimpleType", "", () =>
      pick([[], "1"], [[typed(XS_URI, "int")], "1"], [[typed(XS_URI, "QName")], [anyName()]]),
    ),
    of(`${own}Either`, "", () => [pick([], [typed(XS_URI, "int")], [typed(XS_URI, "token")]), "1"]),
    of(`${own}Base`, "", () => [
      [...pick([], [typed(target, "Sub")]), ...pick([], [attribute("", "ref", [anyName()])])],
    ]),
    of(`${own}Open`, "", () => [
      [
        attribute("urn:x", "w", pick("text", [prefixedName()])),
        attribute("urn:b", "ref", [anyName()]),
      ],
      ...some(declared),
    ]),
    of(`${own}Skipped`, "", () => [[], foreign()]),
    of("xs:anyType", "", () => pick([[typed(XS_URI, "QName")], [anyName()]], [[], declared()])),
    () => ['<xs:element ref="b:note"/>', () => node("urn:b", "note", [], "b")],
  ];
  const members = [..."klmn"].slice(pick(0, 1, 2)).map((key) => pick(...KINDS)(key));
  const once = members.filter(
    ([text], index) => members.findIndex(([each]) => each === text) === index,
  );
  const group = pick("sequence", "sequence", 'choice maxOccurs="unbounded"');
  const children = once.flatMap(([text, make]) => (text.includes('"9"') ? some(make) : [make()]));

  const types = `<xs:import namespace="urn:b" schemaLocation="b.xsd"/>
    <xs:simpleType name="Names"><xs:list itemType="xs:QName"/></xs:simpleType>
    <xs:simpleType name="Either"><xs:union memberTypes="xs:int xs:token"/></xs:simpleType>
    <xs:complexType name="Base"><xs:attribute name="ref" type="xs:QName"/></xs:complexType>
    <xs:complexType name="Sub"><xs:complexContent><xs:extension base="${own}Base"/></xs:complexContent></xs:complexType>
    <xs:complexType name="Open"><xs:sequence><xs:any processContents="lax" maxOccurs="9"/></xs:sequence>
      <xs:anyAttribute processContents="lax"/></xs:complexType>
    <xs:complexType name="Skipped"><xs:sequence><xs:any processContents="skip"/></xs:sequence></xs:complexType>
    <xs:element name="r"><xs:complexType><xs:${group}>${once.map(([text]) => text).join("")}
      </xs:${group.split(" ")[0]}><xs:attribute name="ref" type="xs:QName"/></xs:complexType></xs:element>`;
  const head = target && `targetNamespace="${target}" xmlns:a="${target}"`;
  const form = `elementFormDefault="${isQualified ? "" : "un"}qualified"`;
  const files = {
    "a.xsd": schema(types, `${head} ${form} xmlns:b="urn:b"`),
    "b.xsd": schema(
      `${element("note")}${element("code", "xs:QName")}<xs:attribute name="ref" type="xs:QName"/>
      <xs:element name="link"><xs:complexType><xs:attribute name="to" type="xs:QName"/></xs:complexType></xs:element>`,
      'targetNamespace="urn:b"',
    ),
  };
  const attributes = pick([], [attribute("", "ref", [anyName()])]);
  return { files, document: node(target, "r", attributes, ...children) };
}

const namesIn = (value) => (Array.isArray(value) ? value : []);

/** The document as text, in which few prefixes take turns to mean every namespace. */
export function spell({ uri, local, attributes, children }, pick, outer = { "": "" }) {
  const used = {};
  const names = [
    { uri },
    ...[...attributes.map(({ value }) => value), ...children].flatMap(namesIn),
  ];
  if (names.some((each) => each.uri === "")) used[""] = "";
  const qName = (each, needsPrefix = each.isPrefixed) => {
    if (each.uri === "") return each.local;
    const prefixes = [...(needsPrefix ? [] : ["", ""]), ..."pqabyzw", "xsi"];
    const free = prefixes.filter((prefix) => (used[prefix] ?? each.uri) === each.uri);
    const inForce = free.filter((prefix) => outer[prefix] === each.uri);
    const prefix = pick(...free.slice(0, 5), ...inForce, ...inForce, free.at(-1));
    used[prefix] = each.uri;
    return prefix === "" ? each.local : `${prefix}:${each.local}`;
  };
  const textOf = (value) =>
    Array.isArray(value)
      ? value.map((each) => qName(each)).join(" ")
      : value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

  const tag = qName({ uri, local });
  const given = attributes.map((each) => ` ${qName(each, true)}="${textOf(each.value)}"`);
  const parts = children.map((child) => (child.local === undefined ? textOf(child) : child));
  const declarations = Object.entries(used)
    .filter(([prefix, bound]) => outer[prefix] !== bound)
    .map(([prefix, bound]) => ` xmlns${prefix && ":"}${prefix}="${bound}"`);
  const content = parts.map((part) =>
    part.local ? spell(part, pick, { ...outer, ...used }) : part,
  );
  return `<${tag}${declarations.join("")}${given.join("")}>${content.join("")}</${tag}>`;
}
