export { type Example, readPageCode, visible } from "./examples.js";
export { brokenLinks, linksOf } from "./links.js";
