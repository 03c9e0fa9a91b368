import type { ElementNode, Span } from "./nodes.js";
import { startOfTag } from "./unfold.js";

/** The document's text in order. It walks without recursion, since any depth may be allowed. */
export function spansOf(document: ElementNode, source: string): Span[] {
  const spans: Span[] = [];
  let parent = document;
  let node = document.first;
  while (node !== undefined || parent !== document) {
    if (node === undefined) {
      spans.push(...parent.tags!.end);
      node = parent.next;
      parent = parent.parent!;
    } else if (node.kind !== "element") {
      spans.push(node);
      node = node.next;
    } else if (node.tags !== undefined) {
      spans.push(...node.tags.start);
      parent = node;
      node = node.first;
    } else {
      if (node.origin !== "entity") spans.push(foldedSpan(node, source));
      node = node.next;
    }
  }
  return spans;
}

function foldedSpan({ contentStart, end }: ElementNode, source: string): Span {
  const offset = startOfTag(source, contentStart);
  return { kind: "folded", markup: source.slice(offset, end), offset };
}

export function textOf(spans: readonly Span[]): string {
  return spans.map(({ markup }) => markup).join("");
}
