import fc from "fast-check";
import iconv from "iconv-lite";
import { SaxesParser } from "saxes";
import { SAXException, streamXml, xml } from "./index.js";
import { chunkSizes, documents } from "./testing/documents.js";
import { drain, outcomeOf, pieces, utf8 } from "./testing/reading.js";

const SEED = 20_240_501;
const preserve = { whitespace: "preserve" };

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be", "gb18030"];

const DEBRIS = [..."<>&;\"'/!?[]-=:% \r\n\0\ud800x", "]]>", "<!--", "</a>", "<a>", "&#", ' a="1"'];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...DEBRIS)), {
  minLength: 1,
  maxLength: 3,
});

function mutate(text, changes, from = 0) {
  return changes.reduce((changed, [at, removed, added]) => {
    const start = from + (at % (changed.length - from + 1));
    return changed.slice(0, start) + added + changed.slice(start + removed);
  }, text);
}

test("a document gives its tree in every encoding and under any chunking", async () => {
  const encodings = fc.constantFrom(...ENCODINGS);
  await fc.assert(
    fc.asyncProperty(
      documents,
      chunkSizes,
      encodings,
      fc.boolean(),
      async ({ text, tree }, sizes, encoding, addBOM) => {
        const declared = `<?xml version="1.0" encoding="${encoding}"?>${text}`;
        const bytes = iconv.encode(declared, encoding, { addBOM });
        for (const source of [text, pieces(text, sizes), bytes, pieces(bytes, sizes)]) {
          expect(await outcomeOf(source, preserve)).toEqual(tree);
        }
      },
    ),
    { seed: SEED, numRuns: 300 },
  );
});

test("a mutated document gives a tree or a SAXException, the same under any chunking", async () => {
  await fc.assert(
    fc.asyncProperty(documents, edits, chunkSizes, async ({ text }, changes, sizes) => {
      const mutated = mutate(text, changes);
      const whole = await outcomeOf(mutated);
      expect(await outcomeOf(pieces(mutated, sizes))).toEqual(whole);
    }),
    { seed: SEED, numRuns: 1500 },
  );
});

test("mutated bytes give the same records and the same fault under any chunking", async () => {
  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 2 });
  async function read(source) {
    const { records, error } = await drain(streamXml(source, "*", xml.tree));
    if (error !== undefined && !(error instanceof SAXException)) throw error;
    return { records, message: error?.message };
  }
  await fc.assert(
    fc.asyncProperty(documents, flips, chunkSizes, async ({ text }, changes, sizes) => {
      const bytes = utf8(text);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      expect(await read(pieces(bytes, sizes))).toEqual(await read(bytes));
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test("content that plain saxes refuses is refused", async () => {
  function isRefusedBySaxes(text) {
    const parser = new SaxesParser({ xmlns: true });
    parser.ENTITIES.none = "";
    try {
      parser.write(text).close();
      return false;
    } catch {
      return true;
    }
  }
  await fc.assert(
    fc.asyncProperty(documents, edits, async ({ text }, changes) => {
      const mutated = mutate(text, changes, text.indexOf("<r "));
      fc.pre(isRefusedBySaxes(mutated));
      expect(await outcomeOf(mutated)).toHaveProperty("code");
    }),
    { seed: SEED, numRuns: 800 },
  );
});
