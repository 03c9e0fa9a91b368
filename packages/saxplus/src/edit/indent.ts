import { indentationOf, isBlank, isMixed, lineEndOf, type Spacing } from "./lines.js";
import { attach, type ContentNode, childrenOf, type ElementNode, takeOut } from "./nodes.js";
import { withBlanks } from "./start-tag.js";
import { blankPiece } from "./unfold.js";

/** The indentation that the markup's author gave the line of an element's start tag. */
function givenIndentation({ previous, last }: ElementNode): string {
  const sign = previous?.kind === "break" ? previous : last;
  return sign?.kind === "break" ? indentationOf(sign.markup) : "";
}

/** Moves the further lines of a start tag along with its first. */
function shiftTag(element: ElementNode, indentation: string): void {
  const given = givenIndentation(element);
  element.tags!.start = withBlanks(element.tags!.start, (blanks) =>
    blanks.replace(/([\r\n])([ \t]*)$/, (_, lineEnd: string, own: string) => {
      return lineEnd + indentation + (own.startsWith(given) ? own.slice(given.length) : own);
    }),
  );
}

/** Indents each line that the markup has by its depth. It adds no lines, and leaves text alone. */
function indentLines(holder: ElementNode, { separator, unit }: Spacing): void {
  const lineEnd = lineEndOf(separator);
  const outermost = indentationOf(separator);
  const levels = [{ parent: holder, outer: outermost, inner: outermost }];
  // The list grows while it is walked.
  for (const { parent, outer, inner } of levels) {
    const children = childrenOf(parent);
    for (const child of children) {
      if (child.kind !== "element") continue;
      shiftTag(child, inner);
      if (!isMixed(child)) levels.push({ parent: child, outer: inner, inner: inner + unit });
    }
    for (const child of children) {
      if (child.kind !== "break") continue;
      const { next } = child;
      const indentation = next === undefined ? outer : next.kind === "break" ? "" : inner;
      attach(parent, blankPiece(lineEnd + indentation), child);
      takeOut(parent, child);
    }
  }
}

/** The nodes of new markup that has no text of its own, set as `spacing` says, without outer blanks. */
export function spaced(holder: ElementNode, spacing: Spacing): ContentNode[] {
  const { separator } = spacing;
  if (lineEndOf(separator) !== "") indentLines(holder, spacing);
  const nodes: ContentNode[] = [];
  for (const node of childrenOf(holder)) {
    const previous = nodes.at(-1);
    if (previous === undefined && isBlank(node)) continue;
    const touches = previous !== undefined && !isBlank(previous) && !isBlank(node);
    if (touches && separator !== "") nodes.push(blankPiece(separator));
    nodes.push(node);
  }
  while (isBlank(nodes.at(-1))) nodes.pop();
  return nodes;
}
