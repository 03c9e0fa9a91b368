import { xml } from "@x/saxplus";
import { editXml } from "@x/saxplus/edit";
import { DOMParser, XMLSerializer } from "@xmldom/xmldom";

export type Job = (source: Buffer) => Uint8Array;

const dependency = (index: number): string => `    <!-- Used by module ${index % 97} -->
    <dependency id="d${index}">
      <groupId>org.example.café${index % 13}</groupId>
      <artifactId>library-${index}</artifactId>
      <version>1.${index % 40}.0</version>
    </dependency>
`;

/** A project file of about `size` bytes, written as both contenders print it. */
export function projectFile(size: number): Buffer {
  const count = Math.round(size / Buffer.byteLength(dependency(1000)));
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <version>1.0.0</version>
  <dependencies>
${Array.from({ length: count }, (_, index) => dependency(index)).join("")}  </dependencies>
</project>`);
}

function bump(source: Buffer): Uint8Array {
  const document = editXml(source);
  document.one("version").setText("2.0.0");
  return document.toBytes();
}

function bumpInDom(source: Buffer): Uint8Array {
  const document = new DOMParser().parseFromString(source.toString(), "text/xml");
  // Its getElementsByTagName would walk the whole tree.
  let version = document.documentElement!.firstChild!;
  while (version.nodeName !== "version") version = version.nextSibling!;
  version.textContent = "2.0.0";
  return Buffer.from(new XMLSerializer().serializeToString(document));
}

const Dependency = xml.shape({ id: xml.one("@id"), artifact: xml.one("artifactId") });

/** One edit for each 1,000 bytes, of five kinds in turn, each after reading its element. */
function manyEdits(source: Buffer): Uint8Array {
  const document = editXml(source);
  const list = document.one("dependencies");
  const dependencies = list.many("dependency");
  const count = Math.round(source.length / 1000);
  for (let edit = 0; edit < count; edit++) {
    const element = dependencies[Math.floor((edit * dependencies.length) / count)]!;
    const { id, artifact } = element.read(Dependency);
    const markup = `<dependency><artifactId>${artifact}-api</artifactId></dependency>`;
    if (edit % 5 === 0) element.one("version").setText("2.0.0");
    else if (edit % 5 === 1) element.setAttribute("id", `${id}-old`);
    else if (edit % 5 === 2) element.insertAfter(markup);
    else if (edit % 5 === 3) list.append(markup);
    else element.remove();
  }
  return document.toBytes();
}

export const JOBS = { bump, bumpInDom, manyEdits } satisfies Record<string, Job>;
