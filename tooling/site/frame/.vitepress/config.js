export { default } from "../../dist/build/config.js";
