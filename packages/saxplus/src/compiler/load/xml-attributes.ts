import { XML_URI } from "../../write/output-name.js";
import { XS_URI } from "../../xsd/names.js";

/** The attributes of the `xml:` namespace, whose schema most others import by its URL. */
export const XML_ATTRIBUTES = `<schema xmlns="${XS_URI}" targetNamespace="${XML_URI}">
  <attribute name="lang">
    <simpleType>
      <union memberTypes="language">
        <simpleType><restriction base="string"><length value="0"/></restriction></simpleType>
      </union>
    </simpleType>
  </attribute>
  <attribute name="space">
    <simpleType>
      <restriction base="NCName">
        <enumeration value="default"/><enumeration value="preserve"/>
      </restriction>
    </simpleType>
  </attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/>
    <attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;
