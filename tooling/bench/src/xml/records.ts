// The typed records that every contender must produce: ours by shapes, the peers' from their trees.
import { type Infer, xml } from "@x/saxplus";

export const Order = xml.shape({
  id: xml.one("@id", xml.int),
  paid: xml.one("@paid", xml.boolean),
  placed: xml.one("placed"),
  customer: xml.one("customer/name"),
  number: xml.one("customer/@number"),
  city: xml.one("customer/city"),
  lines: xml.many(
    "lines/line",
    xml.shape({
      sku: xml.one("@sku"),
      description: xml.one("description"),
      quantity: xml.one("qty", xml.int),
      price: xml.one("price", xml.number),
      currency: xml.one("price/@currency"),
    }),
  ),
});

export const OrderInShop = xml.shape({
  id: xml.one("@id", xml.int),
  shop: xml.one("../@shop"),
  customer: xml.one("customer[@number]/name"),
  euros: xml.many("lines/line/price[@currency='EUR']", xml.number),
});

export const Entry = xml.shape({
  reference: xml.one("NtryRef", xml.int),
  amount: xml.one("Amt", xml.number),
  currency: xml.one("Amt/@Ccy"),
  direction: xml.one("CdtDbtInd"),
  status: xml.one("Sts/Cd"),
  booked: xml.optional("BookgDt/Dt"),
  valued: xml.optional("ValDt/Dt"),
  family: xml.one("BkTxCd/Domn/Fmly/Cd"),
  endToEnd: xml.optional("NtryDtls/TxDtls/Refs/EndToEndId"),
  debtor: xml.optional("NtryDtls/TxDtls/RltdPties/Dbtr/Pty/Nm"),
  iban: xml.optional("NtryDtls/TxDtls/RltdPties/DbtrAcct/Id/IBAN"),
  notes: xml.many("NtryDtls/TxDtls/RmtInf/Ustrd"),
});

export const Page = xml.shape({
  title: xml.one("title"),
  id: xml.one("id", xml.int),
  timestamp: xml.one("revision/timestamp"),
  text: xml.one("revision/text", xml.rawText),
});

export const Payment = xml.shape({
  id: xml.one("@id", xml.int),
  settled: xml.one("@settled", xml.boolean),
  created: xml.one("created"),
  amount: xml.one("amount", xml.number),
  currency: xml.one("amount/@currency"),
  payer: xml.one("payer/name"),
  city: xml.one("payer/city"),
  reference: xml.one("reference"),
  status: xml.one("status"),
});

/** An element as both peers are set to give it: attributes under "$", text under "_". */
export interface Tree {
  [name: string]: Tree;
}

function list(tree: Tree | undefined): Tree[] {
  return Array.isArray(tree) ? tree : [tree!];
}

export function ordersOf(document: Tree): Infer<typeof Order>[] {
  return list(document.orders!.order).map(({ $, placed, customer, lines }) => ({
    id: Number($!.id),
    paid: String($!.paid) === "true",
    placed: String(placed),
    customer: String(customer!.name),
    number: String(customer!.$!.number),
    city: String(customer!.city),
    lines: list(lines!.line).map((line) => ({
      sku: String(line.$!.sku),
      description: String(line.description),
      quantity: Number(line.qty),
      price: Number(line.price!._),
      currency: String(line.price!.$!.currency),
    })),
  }));
}

export function entriesOf(document: Tree): Infer<typeof Entry>[] {
  return list(document.Document!.BkToCstmrStmt!.Stmt!.Ntry).map((entry) => {
    const { Refs, RltdPties, RmtInf } = entry.NtryDtls!.TxDtls!;
    return {
      reference: Number(entry.NtryRef),
      amount: Number(entry.Amt!._),
      currency: String(entry.Amt!.$!.Ccy),
      direction: String(entry.CdtDbtInd),
      status: String(entry.Sts!.Cd),
      booked: String(entry.BookgDt!.Dt),
      valued: String(entry.ValDt!.Dt),
      family: String(entry.BkTxCd!.Domn!.Fmly!.Cd),
      endToEnd: String(Refs!.EndToEndId),
      debtor: String(RltdPties!.Dbtr!.Pty!.Nm),
      iban: String(RltdPties!.DbtrAcct!.Id!.IBAN),
      notes: list(RmtInf!.Ustrd).map(String),
    };
  });
}

export function paymentOf({ payment }: Tree): Infer<typeof Payment> {
  const { $, created, amount, payer, reference, status } = payment!;
  return {
    id: Number($!.id),
    settled: String($!.settled) === "true",
    created: String(created),
    amount: Number(amount!._),
    currency: String(amount!.$!.currency),
    payer: String(payer!.name),
    city: String(payer!.city),
    reference: String(reference),
    status: String(status),
  };
}
