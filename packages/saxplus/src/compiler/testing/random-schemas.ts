/** Makes sets of schemas in which the constructs meet at random, and documents that mostly fit. */
import fc from "fast-check";
import { XS, XSI } from "./generated.js";

/** Few, so that they clash with each other, with keywords, and with what a module declares. */
const NAMES =
  `a A b item items value content any kind class default constructor Array Object XmlShape XsdElement
  xsd globalElements AType AGroup AOrSubtype a-b aB Money ж _`.split(/\s+/);

const BUILT_INS = Object.entries({
  string: "text",
  int: "7",
  decimal: "1.50",
  boolean: "1",
  date: "2026-03-02",
  QName: "p:name",
}).map(([name, text]) => ({ ref: `xs:${name}`, text, isAtomic: true }));

const PREFIXES = 'xmlns:p="urn:p" xmlns:q="urn:q"';
const MOST_DEPTH = 4;

class Maker {
  simples = [...BUILT_INS];
  complexes = [];
  globals = [];
  taken = new Set();

  constructor(seed) {
    this.numbers = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 })[0];
    this.prefixes = this.pick([["p"], [""], ["p", "q"], ["", "q"]]);
    this.bodies = new Map(this.prefixes.map((prefix) => [prefix, []]));
    this.times(1, 4, () => this.simples.push(this.simpleType()));
    // Types and elements are named first, so that content can refer to any of them.
    this.complexes = this.times(2, 6, () => this.name("type"));
    this.globals = this.times(2, 6, () => this.name("element"));
    this.complexes.forEach((type, index) => this.complexType(type, this.complexes.slice(0, index)));
    this.globals.forEach((each, index) => this.globalElement(each, this.globals.slice(0, index)));
  }

  below = (limit) => this.numbers.next().value % limit;
  pick = (items) => items[this.below(items.length)];
  oneIn = (count) => this.below(count) === 0;
  maybe = (count, text) => (this.oneIn(count) ? text : "");
  times = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);

  name(space, prefix = this.pick(this.prefixes)) {
    let local = this.pick(NAMES);
    while (this.taken.has(`${space} ${prefix} ${local}`)) local += "2";
    this.taken.add(`${space} ${prefix} ${local}`);
    return { prefix, local, ref: prefix ? `${prefix}:${local}` : local };
  }

  declare({ prefix, local }, kind, attributes, body) {
    this.bodies.get(prefix).push(`<xs:${kind} name="${local}" ${attributes}>${body}</xs:${kind}>`);
  }

  simpleType() {
    const name = this.name("type");
    const { ref, text } = this.pick(this.simples.filter(({ isAtomic }) => isAtomic));
    const values =
      ref === "xs:boolean" || !ref.startsWith("xs:") ? "" : `<xs:enumeration value="${text}"/>`;
    const body = this.pick([
      `<xs:restriction base="${ref}">${this.maybe(2, values)}</xs:restriction>`,
      `<xs:list itemType="${ref}"/>`,
      `<xs:union memberTypes="${ref} ${this.pick(BUILT_INS).ref}"/>`,
    ]);
    this.declare(name, "simpleType", "", body);
    return { ...name, text, isAtomic: body.startsWith("<xs:restriction") };
  }

  /** Each part has its `xsd`, and a function `xml` that makes an instance. */
  particle(scope, level) {
    const [min, max] = this.pick([
      [1, 1],
      [0, 1],
      [0, 1],
      [0, "unbounded"],
      [1, 2],
    ]);
    const counts = `minOccurs="${min}" maxOccurs="${max}"`;
    const { xsd, xml } = this.term(scope, level, counts);
    const most = (depth) => (depth > MOST_DEPTH ? min : max === 1 ? 1 : 2);
    return { xsd, xml: (depth) => this.times(min, most(depth), () => xml(depth)).join("") };
  }

  term(scope, level, counts) {
    if (level === 0 || (level < 3 && this.oneIn(5))) {
      const group = this.pick(["sequence", "sequence", "choice"]);
      const items = this.times(1, 3, () => this.particle(scope, level + 1));
      const chosen = () => (group === "choice" ? [this.pick(items)] : items);
      return {
        xsd: `<xs:${group} ${counts}>${items.map(({ xsd }) => xsd).join("")}</xs:${group}>`,
        xml: (depth) =>
          chosen()
            .map(({ xml }) => xml(depth))
            .join(""),
      };
    }
    const global = this.pick(this.globals);
    const xml = (depth) => this.instance(this.pick([global, ...(global.members ?? [])]), depth);
    if (this.oneIn(4)) return { xsd: `<xs:element ref="${global.ref}" ${counts}/>`, xml };
    if (this.oneIn(8)) {
      const check = this.pick(["lax", "strict", "skip"]);
      return { xsd: `<xs:any processContents="${check}" ${counts}/>`, xml };
    }
    const local = this.name(scope, "");
    const { attributes, body } = this.typeFor(local, level);
    return {
      xsd: `<xs:element name="${local.local}" ${attributes} ${counts}>${body}</xs:element>`,
      xml: (depth) => this.instance(local, depth),
    };
  }

  /** Gives an element a type, and returns what its declaration says of that. */
  typeFor(element, level) {
    const flags = `${this.maybe(4, 'nillable="true"')} ${this.maybe(6, 'block="extension"')}`;
    if (this.oneIn(12)) return { attributes: flags, body: "" };
    if (level < 2 && this.oneIn(5)) {
      element.type = { scope: `inside ${this.taken.size}` };
      const body = this.complexBody(
        element.type,
        this.complexes.filter(({ xml }) => xml),
      );
      return { attributes: flags, body: `<xs:complexType>${body}</xs:complexType>` };
    }
    element.type = this.pick(this.oneIn(2) ? this.simples : this.complexes);
    return { attributes: `type="${element.type.ref}" ${flags}`, body: "" };
  }

  complexBody(type, bases) {
    const base = bases.length > 0 && this.oneIn(2) ? this.pick(bases) : undefined;
    type.scope = base?.scope ?? type.scope ?? `inside ${type.ref}`;
    const own = this.times(0, 2, () => [
      this.name(`@${type.scope}`, "").local,
      this.pick(this.simples),
    ]);
    type.attributes = [...(base?.attributes ?? []), ...own];
    const attributes =
      own.map(([name, { ref }]) => `<xs:attribute name="${name}" type="${ref}"/>`).join("") +
      this.maybe(6, '<xs:anyAttribute processContents="lax"/>');
    const derived = (content, how, ref, body) =>
      `<xs:${content}><xs:${how} base="${ref}">${body}${attributes}</xs:${how}></xs:${content}>`;
    if (base && type.ref) (base.subtypes ??= []).push(type);

    const simple = base ? base.simple : this.oneIn(4) && this.pick(this.simples);
    if (simple) {
      Object.assign(type, { simple, xml: () => simple.text });
      return derived("simpleContent", "extension", (base ?? simple).ref, "");
    }
    if (base?.particle && this.oneIn(4)) {
      Object.assign(type, { particle: base.particle, xml: base.xml, attributes: base.attributes });
      const body = `<xs:restriction base="${base.ref}">${base.particle}</xs:restriction>`;
      return `<xs:complexContent>${body}</xs:complexContent>`;
    }
    const { xsd, xml } = this.particle(type.scope, type.ref ? 0 : 1);
    const particle = `<xs:sequence>${xsd}</xs:sequence>`;
    type.xml = (depth) => (base?.xml(depth) ?? "") + xml(depth);
    if (base) return derived("complexContent", "extension", base.ref, particle);
    type.particle = particle;
    return particle + attributes;
  }

  complexType(type, bases) {
    const body = this.complexBody(type, bases);
    this.declare(type, "complexType", this.maybe(8, 'abstract="true"'), body);
  }

  globalElement(element, earlier) {
    element.isAbstract = earlier.length > 0 && this.oneIn(6);
    const abstract = `abstract="${element.isAbstract}"`;
    if (earlier.length > 0 && this.oneIn(3)) {
      const head = this.pick(earlier);
      element.type = head.type;
      (head.members ??= []).push(element);
      return this.declare(element, "element", `${abstract} substitutionGroup="${head.ref}"`, "");
    }
    const { attributes, body } = this.typeFor(element, 0);
    this.declare(element, "element", `${abstract} ${attributes}`, body);
  }

  instance({ ref, type: declared = BUILT_INS[0] }, depth, more = "") {
    // A type may require itself, and then has no document that ends.
    if (depth > MOST_DEPTH + 1 || this.oneIn(20)) return `<${ref}${more} xsi:nil="true"/>`;
    const type = this.pick([declared, ...(declared.subtypes ?? [])]);
    const attributes = (type.attributes ?? []).map(([name, { text }]) => ` ${name}="${text}"`);
    if (type !== declared) attributes.push(` xsi:type="${type.ref}"`);
    return `<${ref}${more}${attributes.join("")}>${type.text ?? type.xml(depth + 1)}</${ref}>`;
  }

  file(prefix) {
    const imports = this.prefixes
      .filter((other) => other !== prefix)
      .map((other) => `<xs:import ${other && `namespace="urn:${other}"`}/>`);
    const target = prefix && `targetNamespace="urn:${prefix}"`;
    const body = [...imports, ...this.bodies.get(prefix)].join("\n");
    return `<xs:schema ${XS} ${PREFIXES} ${target}>\n${body}\n</xs:schema>`;
  }
}

/** Files by their names, and for each element that can be a root its name and documents. */
export function randomSchemas(seed) {
  const maker = new Maker(seed);
  return {
    contents: new Map(maker.prefixes.map((prefix) => [`${prefix}_.xsd`, maker.file(prefix)])),
    roots: maker.globals
      .filter(({ isAbstract }) => !isAbstract)
      .map((element) => ({
        name: `{${element.prefix && `urn:${element.prefix}`}}${element.local}`,
        documents: maker.times(3, 3, () => maker.instance(element, 2, ` ${PREFIXES} ${XSI}`)),
      })),
  };
}
