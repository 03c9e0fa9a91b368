import { badArgument } from "../arguments.js";
import type { Audit } from "../match/owner.js";
import { SAXException } from "../sax-exception.js";

/** Checks the option `maxFaults`. */
export function maxFaultsOf(most = 100): number {
  if (most === Infinity || (Number.isInteger(most) && most >= 1)) return most;
  throw badArgument("maxFaults to be a whole number from 1, or Infinity", most);
}

/** The faults of one document. Once it has enough, a report throws, which ends the reading. */
export class FaultList {
  readonly audit: Audit;
  /** A fault is reported again by each shape that it spoils. */
  private readonly faults = new Set<SAXException>();

  private readonly most: number;

  constructor(maxFaults?: number) {
    this.most = maxFaultsOf(maxFaults);
    const report = (fault: SAXException): void => {
      if (!this.isFull) this.faults.add(fault);
      if (this.isFull) throw fault;
    };
    this.audit = { report, keeping: { report, keeping: undefined } };
  }

  private get isFull(): boolean {
    return this.faults.size >= this.most;
  }

  /** The faults of a reading that has thrown. What is no fault of the document is thrown again. */
  endedBy(error: unknown): SAXException[] {
    if (this.isFull) return this.inOrder();
    if (!(error instanceof SAXException) || error.line === 0) throw error;
    return [...this.inOrder(), error];
  }

  /** What an element lacks is found at its end, but stands at its start tag. */
  inOrder(): SAXException[] {
    return [...this.faults].sort((a, b) => a.line - b.line || a.column - b.column);
  }
}
