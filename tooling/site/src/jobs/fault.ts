/** Something wrong with a text. The line and the column count from 1, and are 0 if there is none. */
export interface Fault {
  line: number;
  column: number;
  message: string;
}

export function faultOf(error: unknown): Fault {
  const { line = 0, column = 0, message = String(error) } = Object(error) as Partial<Fault>;
  return { line, column, message };
}
