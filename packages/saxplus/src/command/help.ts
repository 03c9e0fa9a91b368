const READING = `  --encoding NAME     the encoding of a document that does not declare it rightly
  --repair            mend control characters, bare "&" and the like, and report each
  -o, --out FILE      write there, all or nothing, instead of to standard output
  -h, --help          show this text`;

const MANY = "  --documents many    read documents that follow one another in one input";

const INPUTS = `An input may be gzipped. "-", or no input at all, is standard input.`;

export const HELP = `Usage: saxplus <command> [options]

Commands:
  generate   turn XML Schemas, WSDL files or sample documents into TypeScript types and shapes
  json       turn the records of a document of any size into JSON lines
  validate   check documents against XML Schemas, and list every fault

Examples:
  saxplus generate UBL-Invoice-2.1.xsd --root Invoice --out invoice.ts
  saxplus generate a.xml b.xml --out feed.ts
  saxplus json dump.xml.gz //page --shape ./page.js#Page
  saxplus validate UBL-Invoice-2.1.xsd invoices/

"saxplus <command> --help" lists a command's options, and "saxplus --version" gives the version.
`;

export const GENERATE_HELP = `Usage: saxplus generate <schema.xsd | service.wsdl>... [options]
       saxplus generate <sample.xml>... [options]

Writes a TypeScript module of types, and of the shapes that read and write them.
${INPUTS} Nothing is downloaded.

Options for schemas:
  --root NAME         a root element, as a local name or {uri}name; the default is all of them
  --type T=MODULE#X   a converter for a simple type, as in decimal=@x/num-range#Decimal
  --open              skip the elements and attributes that the schema does not have

Other options:
${MANY}
${READING}
`;

export const JSON_HELP = `Usage: saxplus json [<input>...] [<path>] [options]

Writes one line of JSON for each match of the path, such as channel/item or //page, or for the
whole document. ${INPUTS}

Without a shape all values are text. An attribute is "@name", a repeated child is an array, text
beside attributes is "#text", and mixed content is the list "#content".

Options:
  --shape MODULE#X    read each match with this export; without #X, with the default one
  --arrays            without a shape, make every child an array, even a single one
  --prefix P=URI      the namespace of a prefix in the paths
  --no-namespaces     read names as they are written, even with undeclared prefixes
${MANY}
${READING}
`;

export const VALIDATE_HELP = `Usage: saxplus validate <schema.xsd | service.wsdl>... [<document | folder>...] [options]

Writes each fault as file:line:column: message. The arguments may come in any order. A folder stands
for the .xml and .xml.gz files in it and below it, and for its schemas if no other is named.
A document may be gzipped. "-", or no document at all, is standard input. Nothing is downloaded.

The exit code is 0 if all documents are valid, 1 if any is not, and 2 if they cannot be checked.

Options:
  --json              write each fault as a line of JSON
  --max-faults N      stop at N faults in a document, or never with "all"; the default is 100
  --root NAME         an allowed root, as a local name or {uri}name; the default is all of them
  --open              skip the elements and attributes that the schema does not have
${READING}
`;
