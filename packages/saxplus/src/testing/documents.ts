import fc from "fast-check";

// Few names, so that tags repeat and the reader's predictions are both right and wrong.
const NAMES = ["a", "ab", "b", "é", "p:a", "__proto__"];
const CHARACTERS = [..."xy1 \t\n\r<>&\"']é€𝄞\u0085\u2028"];

const text = fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 6 }).map((all) => all.join(""));
const attributes = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), text), {
  selector: ([name]) => name,
  maxLength: 3,
});

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    qName: fc.constantFrom(...NAMES),
    attributes,
    children: fc.array(fc.oneof({ maxDepth: 3 }, text, tie("element"), tie("element")), {
      maxLength: 5,
    }),
  }),
}));

function treeOf({ qName, attributes, children }) {
  const joined = [];
  for (const child of children) {
    if (typeof child !== "string") joined.push(treeOf(child));
    else if (typeof joined.at(-1) === "string") joined.push(joined.pop() + child);
    else if (child !== "") joined.push(child);
  }
  const uri = qName.startsWith("p:") ? "urn:p" : "";
  return {
    name: qName.replace("p:", ""),
    uri,
    attributes: Object.fromEntries(attributes),
    children: joined,
    ...(attributes.some(([name]) => name.startsWith("p:")) && { namespaces: { p: "urn:p" } }),
  };
}

const reference = (character) => `&#${character.codePointAt(0)};`;

/** Writes a model in one of the many ways that mean the same, as `pick` chooses. */
function write(model, pick) {
  if (typeof model === "string") {
    const escaped = model.replace(/[<&>\r]/g, reference);
    const cdata = /\r|\]\]>/.test(model) ? escaped : `<![CDATA[${model}]]>`;
    const withCrlf = escaped.replaceAll("\n", "\r\n");
    return pick(escaped, escaped, withCrlf, cdata, `<!--c-->${escaped}<?i ?>`, `&none;${escaped}`);
  }
  const pairs = model.attributes.map(([name, value]) => {
    const quote = pick('"', '"', "'");
    const escaped = value.replace(/[<&"'\t\n\r]/g, reference);
    return `${pick(" ", " ", "\n")}${name}${pick("=", "=", " = ")}${quote}${escaped}${quote}`;
  });
  const start = `<${model.qName}${pairs.join("")}${pick("", "", " ")}`;
  const content = model.children.map((child) => write(child, pick)).join("");
  const paired = `${start}>${content}</${model.qName}${pick("", "", "\n")}>`;
  return content === "" ? pick(`${start}/>`, paired) : paired;
}

/** A well-formed document without an XML declaration, and the tree that it stands for. */
export const documents = fc
  .tuple(fc.array(element, { maxLength: 4 }), fc.array(fc.nat(5), { minLength: 1 }))
  .map(([elements, choices]) => {
    let turn = 0;
    const pick = (...ways) => ways[choices[turn++ % choices.length] % ways.length];
    const children = [...elements, ...elements];
    const content = children.map((child) => write(child, pick)).join("");
    return {
      text: `<!DOCTYPE r [<!ENTITY none ""><!ATTLIST z y ID #IMPLIED>]><r xmlns:p="urn:p">${content}</r>`,
      tree: treeOf({ qName: "r", attributes: [], children }),
    };
  });

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
