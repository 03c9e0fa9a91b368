import * as v from "valibot";
import { z } from "zod";
import { parseXmlSync, streamXml, stringifyXml, validateXml, Value, xml } from "../index.js";
import { drain, faultOf, fieldOf } from "../testing/reading.js";
import { refusal, written } from "../testing/writing.js";

test("a schema gets the trimmed text, and its issue is the field's error", async () => {
  const { type } = await import("arktype");
  for (const mail of [z.email(), v.pipe(v.string(), v.email()), type("string.email")]) {
    expect(fieldOf("<r><m> a@b.de </m></r>", xml.one("m", mail))).toBe("a@b.de");
    expect(fieldOf("<r><m> </m></r>", xml.optional("m", mail))).toBeUndefined();
    expect(fieldOf("<r><m/></r>", xml.one("m", xml.nullable(mail)))).toBeNull();
    expect(faultOf(() => fieldOf('<r m="x"/>', xml.one("@m", mail)))).toMatchObject({
      code: "INVALID_FIELD",
      path: "/r/@m",
      message: expect.stringMatching(/email.*\(field "field"\)$/),
      cause: { issues: { length: 1 } },
    });
  }
});

test("map checks a whole value, and says where in it the issues are", async () => {
  const Order = z.object({ line: z.array(z.object({ qty: z.coerce.number() })) });
  const type = xml.json.with({ arrays: ["line"] }).map(Order);
  const text = "<r><o><line><qty>2</qty></line></o><o><line><qty>x</qty></line></o></r>";
  const messages = [];
  const onInvalid = ({ message }) => messages.push(message);
  expect(await drain(streamXml(text, "o", type, { onInvalid }))).toEqual({
    records: [{ line: [{ qty: 2 }] }],
  });
  expect(messages).toEqual([expect.stringContaining("at /r/o[2]: line[0].qty: ")]);
  const Whole = v.object({ r: v.object({ "@id": v.string() }) });
  expect(() => parseXmlSync("<r a=''/>", xml.json.map(Whole))).toThrow("r.@id: ");
});

test("validateXml judges a document as parseXml does", async () => {
  const type = xml.json.map(z.object({ r: z.object({ a: z.email() }) }));
  expect(await validateXml("<r><a>a@b.de</a></r>", type)).toEqual([]);
  const fault = faultOf(() => parseXmlSync("<r><a>x</a></r>", type));
  expect(await validateXml("<r><a>x</a></r>", type)).toEqual([fault]);
  const fields = xml.shape({ all: xml.many("a", xml.located(z.email())) });
  const faults = await validateXml("<r><a>x</a><a>a@b.de</a><a/></r>", fields);
  expect(faults.map(({ path }) => path)).toEqual(["/r/a", "/r/a[3]"]);
  const slow = z.string().refine(async () => true);
  await expect(validateXml("<r/>", slow)).rejects.toThrow("Expected a synchronous schema");
});

test("an asynchronous schema ends the reading, and is not skipped as a bad record", async () => {
  const slow = z.string().refine(async () => true);
  const failing = { "~standard": { validate: () => Promise.reject(new Error("Nobody waits")) } };
  for (const type of [slow, failing, xml.text.map(slow)]) {
    const { error } = await drain(streamXml("<r><a>1</a></r>", "a", type, { onInvalid() {} }));
    expect(error).toMatchObject({
      name: "IllegalArgumentException",
      message: expect.stringContaining("Expected a synchronous schema"),
    });
  }
});

test("writing takes only what the schema reads back", () => {
  const fields = { mail: xml.one("@m", z.email()), count: xml.one("c", z.coerce.number().int()) };
  expect(written(fields, { mail: "a@b.de", count: 2 })).toBe('<r m="a@b.de"><c>2</c></r>');
  expect(refusal(fields, { mail: "x", count: 2 })).toMatch(/^INVALID_FIELD at mail: .*email/);
  const type = xml.json.map(z.object({ a: z.coerce.number() }), (value) => value);
  expect(parseXmlSync(stringifyXml({ a: 1 }, type), type)).toEqual({ a: 1 });
});

test("a converter that is also a schema stays a converter", () => {
  const Hex = {
    from: (value) => parseInt(Value.of(value).getString(), 16),
    format: (number) => number.toString(16),
    "~standard": { validate: () => ({ value: "as a schema" }) },
  };
  expect(written({ a: xml.one("@a", Hex) }, { a: 255 })).toBe('<r a="ff"/>');
});
