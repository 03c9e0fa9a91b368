import fc from "fast-check";
import { parseXmlSync, validateXml, xml } from "../index.js";
import { faultOf } from "../testing/reading.js";

const found = async (text, type, options = undefined) =>
  (await validateXml(text, type, options)).map(({ code, path }) => `${code} ${path}`);

const Line = xml.shape({ id: xml.one("@id", xml.int), qty: xml.one("qty", xml.int) });
const Order = xml.shape({ name: xml.one("name"), lines: xml.many("line", Line) });

describe("validateXml with a shape", () => {
  test("gives no fault for a document that is read", async () => {
    expect(await found('<o><name/><line id="1"><qty>2</qty></line></o>', Order)).toEqual([]);
  });

  test("gives every fault once, in the document's order", async () => {
    const text = `<o>
      <line id="x"><qty>y</qty></line>
      <line/>
      <line id="3"><qty>1</qty><qty>2</qty></line></o>`;
    expect(await found(text, Order)).toEqual([
      "MISSING_FIELD /o",
      "INVALID_FIELD /o/line/@id",
      "INVALID_FIELD /o/line/qty",
      "MISSING_FIELD /o/line[2]",
      "MISSING_FIELD /o/line[2]",
      "REPEATED_FIELD /o/line[3]/qty[2]",
    ]);
  });

  test("puts malformed XML last, and reads no further", async () => {
    const text = '<o><line id="x"><qty>1</qty></line></x><line/></o>';
    expect(await found(text, Order)).toEqual(["INVALID_FIELD /o/line/@id", "MALFORMED_XML /o"]);
  });

  test("gives a wrong root as the only fault", async () => {
    expect(await found("<x><line/></x>", xml.document("o", Order))).toEqual(["WRONG_ROOT /x"]);
  });

  test("gives a map whole values, and does not call it for a faulty element", async () => {
    const seen = [];
    const Sum = xml
      .shape({ all: xml.many("n", xml.int), note: xml.first("p", xml.tree) })
      .map((value) => {
        seen.push(value);
        if (value.all.length > 2) throw new Error("Too many");
      });
    const text = "<r><s><n>1</n><n>2</n><n>3</n><p/></s><s><n>x</n></s></r>";
    const faults = await found(text, xml.shape({ sums: xml.many("s", Sum) }));
    expect(faults).toEqual(["INVALID_FIELD /r/s", "INVALID_FIELD /r/s[2]/n"]);
    expect(seen).toEqual([{ all: [1, 2, 3], note: expect.objectContaining({ name: "p" }) }]);
  });

  test("reports an ancestor's fault once, and only if a shape asks for it", async () => {
    const type = xml.shape({ all: xml.many("a", xml.shape({ n: xml.one("../@n", xml.int) })) });
    expect(await found('<r n="x"><a/><a/></r>', type)).toEqual(["INVALID_FIELD /r/@n"]);
    expect(await found("<r><a/><a/></r>", type)).toEqual(["MISSING_FIELD /r/a"]);
    expect(await found('<r n="x"/>', type)).toEqual([]);
  });

  test("stops reading and closes the source at maxFaults", async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (yield "<o>"; ;) yield "<line/>";
      } finally {
        isClosed = true;
      }
    }
    expect(await validateXml(endless(), Order)).toHaveLength(100);
    expect(await validateXml(endless(), Order, { maxFaults: 3 })).toHaveLength(3);
    expect(isClosed).toBe(true);
  });

  test("rejects what is no fault of the document", async () => {
    const broken = async function* () {
      yield "<o><line/>";
      throw new Error("The disk is gone");
    };
    await expect(validateXml(broken(), Order)).rejects.toThrow("The disk is gone");
    await expect(validateXml(new Response("<o/>", { status: 404 }), Order)).rejects.toThrow("404");
    await expect(validateXml("<o/>", Order, { signal: AbortSignal.abort() })).rejects.toThrow(
      "abort",
    );
    for (const maxFaults of [0, 1.5, NaN, "3"]) {
      await expect(validateXml("<o/>", Order, { maxFaults })).rejects.toThrow("maxFaults");
    }
    await expect(validateXml("<o/>", Order, { maxFault: 1 })).rejects.toThrow("maxFault");
  });

  test("has no fault just if reading has none, and has that of reading among its own", async () => {
    const part = fc.constantFrom(
      "<name/>",
      "<line/>",
      '<line id="1">',
      "</line>",
      "<qty>1</qty>",
      "<qty>x</qty>",
      '<line id="1"><qty>1</qty></line>',
    );
    const property = fc.asyncProperty(fc.array(part, { maxLength: 5 }), async (parts) => {
      const text = `<o>${parts.join("")}</o>`;
      const messages = (await validateXml(text, Order)).map(({ message }) => message);
      const read = () => parseXmlSync(text, Order);
      if (messages.length === 0) read();
      else expect(messages).toContain(faultOf(read).message);
    });
    await fc.assert(property, { seed: 18, numRuns: 300 });
  });
});
