import * as root from "../index.js";
import { DAException, defineDA } from "../index.js";
import { failureOf } from "../testing/fixtures.js";

test("a type holds its name and methods, and cannot be changed", () => {
  const type = defineDA("shop.CustomerDA", { find: true, save: true });
  expect(type).toEqual({ name: "shop.CustomerDA", methods: ["find", "save"] });
  expect([type, type.methods].every(Object.isFrozen)).toBe(true);
});

test.each([
  "init",
  "shutdown",
  "setDecoree",
  "then",
  "constructor",
  "toString",
  "__proto__",
  "a.b",
  "",
])("a type cannot list %j", async (method) => {
  expect((await failureOf(() => defineDA("A", { [method]: true }))).code).toBe("INVALID_ARGUMENT");
});

test.each([
  ["", {}],
  ["rpc.A", {}],
  ["A B", {}],
  ["A", ["find"]],
  ["A", { find: false }],
  ["A", undefined],
])("defineDA(%j, %j) is refused", async (name, methods) => {
  expect((await failureOf(() => defineDA(name, methods))).code).toBe("INVALID_ARGUMENT");
});

describe("an exception", () => {
  test.each([
    ["DAException", "DAException", "DA_FAILURE"],
    ["CommunicationDAException", "DAException", "COMMUNICATION"],
    ["ValidationDAException", "DAException", "VALIDATION"],
    ["ShutdownDAException", "DAException", "SHUTDOWN"],
    ["NotYetAvailableDAException", "DAException", "NOT_YET_AVAILABLE"],
    ["DataStateDAException", "DAException", "DATA_STATE"],
    ["NotFoundDAException", "DataStateDAException", "NOT_FOUND"],
    ["LockedDAException", "DataStateDAException", "LOCKED"],
    ["StaleDataDAException", "DataStateDAException", "STALE_DATA"],
    ["SecurityDAException", "DAException", "SECURITY"],
    ["NotAuthenticatedDAException", "SecurityDAException", "NOT_AUTHENTICATED"],
    ["NotAuthorizedDAException", "SecurityDAException", "NOT_AUTHORIZED"],
  ])("%s is a %s with the code %s", (name, parent, code) => {
    const error = new root[name]("text");
    expect(error).toMatchObject({ name, code, message: "text" });
    const classes = Object.keys(root).filter(
      (key) => key.endsWith("Exception") && error instanceof root[key],
    );
    expect(new Set(classes)).toEqual(new Set([name, parent, "DAException"]));
    expect(new root[name]("text", { code: "OWN", cause: 1 })).toMatchObject({
      code: "OWN",
      cause: 1,
    });
  });

  test("of an application's subclass is the only instance of that", () => {
    class Own extends DAException {}
    expect([new Own(""), new DAException(""), null].map((error) => error instanceof Own)).toEqual([
      true,
      false,
      false,
    ]);
  });
});
