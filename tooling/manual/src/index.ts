export { type Example, readPageCode, visible } from "./examples.js";
export { anchorOf, brokenLinks, linksOf } from "./links.js";
