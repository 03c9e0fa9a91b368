// The package has no types of its own.
declare module "saxen" {
  export class Parser {
    on(event: "openTag" | "closeTag" | "text", listener: () => void): this;
    parse(text: string): Error | null;
  }
}
