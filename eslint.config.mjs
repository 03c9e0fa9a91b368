export { default } from "@x/config/eslint.config.js";
