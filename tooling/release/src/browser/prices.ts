import { defineDA, type GenericDA } from "@x/da-factory";
import { Decimal } from "@x/num-range";
import { PlainDateRange } from "@x/time-range";

/** The data access that the page calls and the check serves. */
export interface Prices extends GenericDA {
  quote(stay: PlainDateRange, perNight: Decimal): Promise<{ total: Decimal; id: bigint }>;
}

export const Prices = defineDA<Prices>("Prices", { quote: true });

export const codecs = { Decimal, PlainDateRange };
