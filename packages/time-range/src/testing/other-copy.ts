/** The package loaded afresh, with classes of its own, as an application's second copy is. */
export function loadOtherCopy() {
  let copy;
  jest.isolateModules(() => {
    copy = jest.requireActual("../index.js");
  });
  return copy;
}
