import assert from "node:assert/strict";
import type { Checklist } from "@x/checks";
import type { Page } from "playwright-core";

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();

/** Waits until an element has the text. */
const see = (page: Page, selector: string, hasText: string | RegExp): Promise<void> =>
  page.locator(selector, { hasText }).first().waitFor();

async function paste(page: Page, label: string, text: string): Promise<void> {
  const editor = page.getByRole("textbox", { name: label });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Drops files on the document. Each character of a content is a byte. */
async function drop(page: Page, files: Record<string, string>): Promise<void> {
  await page.getByRole("textbox", { name: "Document" }).evaluate((element, dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of Object.entries(dropped)) {
      dataTransfer.items.add(new File([Uint8Array.from(content, (c) => c.charCodeAt(0))], name));
    }
    element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

/** The text of each line that has a mark. */
async function markedLines(page: Page): Promise<string[]> {
  const lines = await page.locator(".cm-line:has(.cm-lintRange-error)").allTextContents();
  return lines.map((line) => line.trim());
}

const schema = (body: string): string =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;

export async function checkXmlTab(list: Checklist, page: Page): Promise<void> {
  await list.check("the XML example shows its JSON, shape, types and two faults", async () => {
    await page.goto("playground.html");
    await see(page, "pre", '"@id": "A-17"');
    assert.deepEqual(await markedLines(page), ["<placed>2026-02-30</placed>", "<qty>six</qty>"]);
    await press(page, "Shape");
    await see(page, "pre", "xml.many(");
    await press(page, "Schema types");
    await see(page, "pre", "qty: number");
    await press(page, "JSON");
  });
  await list.check("pasted markup stays text, in results and in messages", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    await paste(page, "Document", `<order id=""><placed><![CDATA[${markup}]]></placed></order>`);
    await see(page, "pre", markup);
    await see(page, ".message", markup);
    assert.equal(await page.locator(".playground :is(pre, .message) *").count(), 0);
  });
  await list.check("a dropped Latin-1 file is checked by dropped schemas", async () => {
    await drop(page, { "a.xml": '<?xml version="1.0" encoding="ISO-8859-1"?><a>Caf\xe9</a>' });
    await see(page, "pre", '"a": "Café"');
    assert.equal(await page.locator(".message").count(), 0);
    await drop(page, {
      "a.xsd": schema('<xs:include schemaLocation="parts/b.xsd"/><xs:element name="a" type="B"/>'),
    });
    await see(page, ".message", "parts/b.xsd");
    await drop(page, {
      "b.xsd": schema('<xs:simpleType name="B"><xs:restriction base="xs:token"/></xs:simpleType>'),
    });
    await see(page, ".message", "The document is valid.");
  });
  await list.check("bad and large inputs give a message, and the page goes on", async () => {
    await paste(page, "Document", "<a>\n</b>");
    await see(page, ".message", "line 2");
    await drop(page, { "photo.png": "\x89PNG\0\0\xff" });
    await see(page, ".message", "photo.png");
    await paste(page, "Document", `<a>${"x".repeat(6e6)}</a>`);
    await see(page, ".message", "5 MB at most");
    const entities = Array.from(
      { length: 12 },
      (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(9)}">`,
    );
    await paste(
      page,
      "Document",
      `<!DOCTYPE a [<!ENTITY e0 "x">${entities.join("")}]><a>&e12;</a>`,
    );
    await see(page, ".message", /limit/i);
    await paste(page, "Document", `<a>${"<b>1</b>\n".repeat(200_000)}</a>`);
    await see(page, "pre", "more characters");
  });
}

export async function checkRangesTab(list: Checklist, page: Page): Promise<void> {
  await list.check("each kind of range opens with its union, gaps and overlaps", async () => {
    await page.goto("playground.html");
    await press(page, "Ranges");
    await see(page, ".union", "[2026-07-01,2026-07-20], [2026-08-01,2026-08-14]");
    await see(page, ".gaps", "[2026-07-21,2026-07-31]");
    await see(page, ".overlaps", "[2026-07-10,2026-07-14]");
    await press(page, "Opening hours");
    await see(page, ".overlaps", "Wed 15:00 – Wed 17:00");
    await press(page, "Instants");
    await see(page, ".overlaps", "2026-03-29 03:00 – 2026-03-29 03:30");
    await press(page, "Decimals");
    await see(page, ".gaps", "[20,20]");
  });
  await list.check("typed ranges are drawn to scale, and a bad line is marked", async () => {
    await press(page, "Integers");
    await paste(page, "Ranges", "0..9\n<b>5</b>\n30..39");
    await see(page, ".message", /line 2: .*<b>5<\/b>/);
    assert.deepEqual(await markedLines(page), ["<b>5</b>"]);
    const widthOf = async (row: string): Promise<number> =>
      (await page.locator(`.${row} .track > div`).first().boundingBox())!.width;
    assert.equal(((await widthOf("gaps")) / (await widthOf("line"))).toFixed(1), "2.0");
    await paste(page, "Ranges", "1..2\n".repeat(5000));
    await see(page, ".message", "200 lines at most");
  });
}
