import { describeChanges } from "./changes.js";
import { describeCollections } from "./collections.js";
import { describeDeepTrees } from "./deep-trees.js";
import { describeFittingIn, describeSchemas } from "./fitting-in.js";
import { describeFormats } from "./formats.js";
import { describeLaws } from "./laws.js";
import { describeMembers } from "./members.js";
import { describeOrdering } from "./ordering.js";
import { describeSteps } from "./steps.js";
import type { Subject } from "./subject.js";
import { describeTinyDomains } from "./tiny-domains.js";

/** Declares every test that needs no database. */
export function describeRangeClass<T>(title: string, subject: Subject<T>): void {
  describe(title, () => {
    describeMembers(subject);
    describeOrdering(subject);
    describeFormats(subject);
    describeTinyDomains(subject);
    describeLaws(subject);
    describeCollections(subject);
    describe("changes", () => describeChanges(subject));
    describe("deep trees", () => describeDeepTrees(subject));
    describe("fitting in", () => describeFittingIn(subject));
    describe("schemas", () => describeSchemas(subject));
    describeSteps(subject);
  });
}
