import type { Kind } from "../jobs/scales.js";

export const ORDER = `<order id="A-17">
  <placed>2026-02-30</placed>
  <line sku="tea">
    <qty>2</qty>
    <price>4.50</price>
  </line>
  <line sku="cups">
    <qty>six</qty>
    <price>12.00</price>
  </line>
</order>
`;

export const ORDER_SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="order">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="placed" type="xs:date"/>
        <xs:element name="line" type="Line" maxOccurs="unbounded"/>
      </xs:sequence>
      <xs:attribute name="id" type="xs:string" use="required"/>
    </xs:complexType>
  </xs:element>
  <xs:complexType name="Line">
    <xs:sequence>
      <xs:element name="qty" type="xs:int"/>
      <xs:element name="price" type="xs:decimal"/>
    </xs:sequence>
    <xs:attribute name="sku" type="xs:string" use="required"/>
  </xs:complexType>
</xs:schema>
`;

export const RANGES: Record<Kind, string> = {
  Dates: "2026-07-01..2026-07-14\n[2026-07-10,2026-07-21)\n2026-08-01/P2W\n",
  "Opening hours": "mon-wed 09:00-17:00\nwed 15:00-22:00\nsat 22:00-06:00\n",
  Instants: "2026-03-29T00:30/PT2H\n2026-03-29T03:00/2026-03-29T05:00\n2026-03-29T07:00/..\n",
  Integers: "1..5\n[4,9)\n12..\n",
  Decimals: "[0,9.99]\n(5,20)\n(20,49.5]\n",
};
