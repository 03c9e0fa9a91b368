import { parseXmlSync, stringifyXml, xml } from "../index.js";
import { faultOf } from "./reading.js";

/** The document for a value of a shape's fields, which must read back as the value. */
export function written(fields, value, { indent = 0, ...options } = {}) {
  const [type, reading] = [xml.shape(fields), { root: "r", ...options }];
  const text = stringifyXml(value, type, { ...reading, indent, declaration: false });
  expect(parseXmlSync(text, type, reading)).toEqual(value);
  return text;
}

/** The code and the message with which writing refuses a value of a shape's fields. */
export function refusal(fields, value, options?) {
  const fault = faultOf(() => stringifyXml(value, xml.shape(fields), { root: "r", ...options }));
  expect(fault.name).toBe("SAXException");
  return `${fault.code} ${fault.message}`;
}

export const textOfStream = (stream) => new Response(stream).text();
