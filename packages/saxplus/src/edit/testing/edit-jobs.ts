import fc from "fast-check";

/** Each encoding, with characters beyond ASCII that it has. */
export const ENCODINGS = {
  "UTF-8": "é€𝄞",
  "UTF-16": "é日𝄞",
  "ISO-8859-1": "éß",
  "windows-1251": "жЯ",
  Shift_JIS: "日表",
  "US-ASCII": "",
};

const DOCTYPE = `<!DOCTYPE e0_ [<!ENTITY word "w>d"><!ENTITY tag "t<i>n</i>"><!-- <e1_> ]> -->]>`;
const NEW_CHARACTERS = [..."xy \t\n\r<>&\"']]\\é€日ж𝄞\u0085"];

/** Writes elements in many spellings. Each has a name of its own, so a search finds its tags. */
class Author {
  private turn = 0;
  count = 0;

  constructor(
    private readonly choices,
    private readonly letters,
  ) {}

  pick(...ways) {
    return ways[this.choices[this.turn++ % this.choices.length] % ways.length];
  }

  some(make) {
    return Array.from({ length: this.pick(2, 0, 1, 3, 2, 1) }, make).join("");
  }

  word() {
    return this.pick("a", "b c", "&amp;", "&#x20AC;", "&word;", "x&#13;", ...this.letters);
  }

  text() {
    const cdata = `<![CDATA[<z>&${this.pick("]", ...this.letters)}]]>`;
    return this.pick(
      this.word(),
      cdata,
      "a]]<?p?>",
      "a]",
      "<?p?>>",
      "a\r",
      "\nb",
      "&tag;",
      "<!--t-->",
    );
  }

  attributes(blank) {
    const names = this.pick([], ["a"], ["b", "a"], ["p:a", "b", "c"]);
    const written = names.map((name) => {
      const quote = this.pick('"', "'");
      const value = this.pick(this.word(), "/>", quote === '"' ? "' b='" : '" b="', "");
      return this.pick(" ", " ", blank) + name + this.pick("=", "=", " = ") + quote + value + quote;
    });
    return written.join("") + this.pick("", "", " ");
  }

  /** `line` is the line end and indentation before it, or "" within a line. */
  element(line, depth, declaration = "") {
    const name = `${declaration ? "" : this.pick("", "", "p:")}e${this.count++}_`;
    const start = `<${name}${declaration}${this.attributes(`${line}  `)}`;
    const inner = line && line + this.pick("  ", "  ", "\t");
    const remark = () =>
      this.pick("", "", `${inner}<!-- <z> -->`, " <!--r-->", `${inner}<?p <z>?>`);
    const styles = [
      ...(depth > 0 ? ["lines", "lines", "mixed"] : []),
      ...(depth < 2 ? ["text", "empty"] : []),
    ];
    let content = "";
    switch (this.pick(...styles)) {
      case "lines":
        content = this.some(() => remark() + inner + this.element(inner, depth - 1)) + line;
        break;
      case "mixed":
        content = this.some(
          () =>
            this.pick("a]]", "c\r", "") +
            this.element("", depth - 1) +
            this.pick(">", "\nd", this.text()),
        );
        break;
      case "text":
        content = this.some(() => this.text());
    }
    const paired = `${start}>${content}</${name}${this.pick("", "", " ")}>`;
    return content === "" ? this.pick(`${start}/>`, paired) : paired;
  }
}

const edit = fc.record({
  verb: fc.noBias(
    fc.constantFrom(
      ...["setText", "setAttribute", "removeAttribute", "append", "insertBefore", "insertAfter"],
      ...["replace", "remove"],
    ),
  ),
  target: fc.noBias(fc.nat(1000)),
  name: fc.constantFrom("a", "b", "p:a", "new"),
  text: fc.array(fc.constantFrom(...NEW_CHARACTERS), { maxLength: 5 }).map((all) => all.join("")),
});

/** A document's text, the encoding that it declares, and edits with well-formed markup. */
export const editJobs = fc
  .record({
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    choices: fc.array(fc.noBias(fc.nat(839)), { minLength: 50, maxLength: 100 }),
    edits: fc.array(edit, { minLength: 4, maxLength: 8 }),
  })
  .map(({ encoding, lineEnd, choices, edits }) => {
    const author = new Author(choices, [...ENCODINGS[encoding]]);
    const root = author.element(lineEnd, 3, ' xmlns:p="urn:p"');
    const text = [`<?xml version="1.0" encoding="${encoding}"?>`, DOCTYPE, root, ""].join(lineEnd);
    const editor = new Author(choices.toReversed(), [..."é€日𝄞"]);
    editor.count = author.count;
    const part = () => editor.pick(editor.element("\n", 1), editor.element("", 0), editor.text());
    return { text, encoding, edits: edits.map((each) => ({ ...each, markup: editor.some(part) })) };
  });
