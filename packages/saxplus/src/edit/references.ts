import type { Span } from "./nodes.js";

/** Throws for a character that stands where a reference is not read as one. */
export type RefuseCharacter = (character: string, where: string) => never;

const TOKEN =
  /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>|[^<]+/g;

export function referenceTo(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** The markup of a span, with a reference for each character that the encoding lacks. */
export function withReferences(
  { kind, markup }: Span,
  has: (character: string) => boolean,
  refuse: RefuseCharacter,
): string {
  const change = (text: string, how: (character: string) => string): string =>
    text.replace(/[^\t\n\r -[\]-}]/gu, (character) =>
      has(character) ? character : how(character),
    );
  const demand = (text: string, where: string): string =>
    change(text, (character) => refuse(character, where));
  const inText = (text: string): string =>
    text.replace(/&[^\s&;]*;|&|[^&]+/g, (part) =>
      part.startsWith("&") ? demand(part, "an entity's name") : change(part, referenceTo),
    );
  const inTag = (tag: string): string =>
    tag.replace(/"[^"]*"|'[^']*'|[^"']+/g, (part) =>
      /^["']/.test(part) ? inText(part) : demand(part, "a name"),
    );

  if (kind === "prolog") return demand(markup, "the prolog");
  if (kind === "tag") return inTag(markup);
  return markup.replace(TOKEN, (token) => {
    if (!token.startsWith("<")) return inText(token);
    if (token.startsWith("<!--")) return demand(token, "a comment");
    if (token.startsWith("<?")) return demand(token, "a processing instruction");
    if (!token.startsWith("<![")) return inTag(token);
    return change(token, (character) => `]]>${referenceTo(character)}<![CDATA[`);
  });
}
