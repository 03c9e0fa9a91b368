/** The value of an `xs:QName` or an `xs:NOTATION`. */
export interface XsdQName {
  /** The name without its prefix. */
  name: string;
  /** The namespace's URI, or `""` for none. */
  uri: string;
  /** The prefix, if there is one. Writing declares it, or takes another if it is in use. */
  prefix?: string;
}

/** An element that has `xsi:nil="true"` and attributes. Without attributes it is `null`. */
export type XsdNil<T> = Partial<T> & {
  /** Marks the element as nil. */
  $nil: true;
};

/** The hints with which a document's root says where its schemas are. */
export interface XsdLocations {
  /** The attribute `xsi:schemaLocation`. */
  $schemaLocation?: string;
  /** The attribute `xsi:noNamespaceSchemaLocation`. */
  $noNamespaceSchemaLocation?: string;
}
