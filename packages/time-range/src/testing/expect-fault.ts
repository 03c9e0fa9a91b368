/** Checks that the call throws an exception with this code, and gives that exception. */
export function expectFault(call, code, message = "") {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toMatchObject({ code, message: expect.stringContaining(message) });
  return thrown;
}
