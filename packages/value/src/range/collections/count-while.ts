/** How many elements pass a test that holds for the first so many and for none after them. */
export function countWhile<T>(elements: ArrayLike<T>, test: (element: T) => boolean): number {
  let low = 0;
  let high = elements.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(elements[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
