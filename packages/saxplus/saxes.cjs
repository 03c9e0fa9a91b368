// To import a CommonJS file, Node first searches its text for the names that it exports. For saxes that
// search takes twice as long as loading it, so Node is given this file to search instead.
exports.SaxesParser = require("saxes").SaxesParser;
