import { DataStateDAException, NotFoundDAException, ValidationDAException } from "../index.js";
import { ARRANGEMENTS, ByHand } from "../testing/arrangements.js";
import {
  create,
  Day,
  failureOf,
  implementations,
  StoreDA,
  storeHandler,
} from "../testing/fixtures.js";

const codecs = { Day };

describe.each(ARRANGEMENTS)("a data access that is %s", (_, configure, options) => {
  let store;
  beforeEach(async () => {
    const config = await configure(storeHandler({ codecs }).handler);
    store = await create(config, StoreDA, {
      codecs,
      implementations: { ...implementations, ByHand },
      ...options,
    });
  });

  test("reads what it last wrote", async () => {
    for (const company of ["Example Ltd", "Zürich Muster AG 🏢"]) {
      expect(await store.save({ id: 1, company })).toBeUndefined();
      expect(await store.find(1)).toEqual({ id: 1, company });
    }
  });

  test("tells ids of different types apart", async () => {
    const ids = [1, "1", 1n];
    for (const id of ids) await store.save({ id, kind: typeof id });
    for (const id of [...ids, ...ids]) expect((await store.find(id)).kind).toBe(typeof id);
  });

  test("keeps a date a date, text text, and a large integer exact", async () => {
    const record = { at: new Date(0), text: "1970-01-01T00:00:00.000Z", id: 9007199254740993n };
    await store.save(record);
    expect(await store.find(record.id)).toStrictEqual(record);
  });

  test("passes every argument on, a final undefined too", async () => {
    const args = [
      null,
      -0,
      NaN,
      new Map([[1, new Set([2])]]),
      Uint8Array.of(0, 255),
      { $da: "Date" },
      undefined,
    ];
    expect(await store.echo(...args)).toStrictEqual(args);
    expect(await store.echo()).toEqual([]);
  });

  test("passes a value class on", async () => {
    for (const text of ["2024-01-01", "2024-01-02", "2024-01-01"]) {
      const [day] = await store.echo(new Day(text));
      expect([day instanceof Day, day.toJSON()]).toEqual([true, text]);
    }
  });

  test("throws the implementation's exceptions, with class, message and code", async () => {
    const error = await failureOf(store.find(7));
    expect(error).toBeInstanceOf(NotFoundDAException);
    expect(error).toBeInstanceOf(DataStateDAException);
    expect(error).toMatchObject({
      name: "NotFoundDAException",
      message: "No record 7",
      code: "NO_ID",
    });
    expect(await failureOf(store.save({}))).toBeInstanceOf(ValidationDAException);
  });

  test("is not changed by a caller that changes a result", async () => {
    await store.save({ id: 1, company: "Example Ltd" });
    for (let round = 0; round < 2; round++) (await store.find(1)).company = "changed";
    expect((await store.find(1)).company).toBe("Example Ltd");
  });

  test("answers each of many concurrent calls with its own result", async () => {
    const ids = Array.from({ length: 20 }, (_, id) => ({ id }));
    await Promise.all(ids.map((record) => store.save(record)));
    expect(await Promise.all(ids.map(({ id }) => store.find(id)))).toEqual(ids);
  });

  test("can be shut down twice", async () => {
    await store.shutdown();
    expect(await store.shutdown()).toBeUndefined();
  });
});
