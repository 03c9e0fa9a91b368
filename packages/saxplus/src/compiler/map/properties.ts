/** Decides which property holds each element and attribute of a complex type. */
import { slotsOf, type Slot } from "../../xsd/complex/slots.js";
import type { XsdWildcard } from "../../xsd/definitions.js";
import { expandedName } from "../../xsd/names.js";
import {
  type AttributeModel,
  type Body,
  type ComplexModel,
  type ElementModel,
  type GroupParticle,
  isWildcard,
  leafParticles,
  type Particle,
  type SimpleModel,
} from "../model/model.js";
import { simplified } from "../model/particles.js";
import type { SchemaSet } from "../model/schema-set.js";
import type { Substitutes } from "../model/substitutes.js";

/** The properties that a complex type adds to those of `base`. */
export interface Properties {
  readonly base: ComplexModel | undefined;
  readonly value: SimpleModel | undefined;
  /** With keys and kinds. */
  readonly content: Particle | undefined;
  readonly slots: readonly Slot[];
  readonly isMixed: boolean;
  readonly attributes: readonly (AttributeModel & { readonly key: string })[];
  readonly anyAttribute: (XsdWildcard & { readonly key: string }) | undefined;
  /** All its keys, the inherited ones too. */
  readonly keys: ReadonlySet<string>;
}

/** Every object has these, so an absent property of such a name would not be undefined. */
const INHERITED_NAMES =
  `__proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf`.split(
    /\s+/,
  );

function firstFree(wish: string, isFree: (key: string) => boolean): string {
  let key = wish;
  for (let number = 2; !isFree(key); number++) key = `${wish}_${number}`;
  return key;
}

/** Every use of a substitution group has the same items, of which there may be thousands. */
const WITH_KINDS = new WeakMap<readonly Particle[], readonly Particle[]>();

/** Gives each element of a list its kind: its local name, unless another namespace has taken that. */
function withKinds(list: GroupParticle): GroupParticle {
  const owners = new Map<string, string>();
  const walk = (particle: Particle): Particle => {
    if ("group" in particle) return { ...particle, items: particle.items.map(walk) };
    if (isWildcard(particle.leaf)) return particle;
    const { uri, local } = particle.leaf.name;
    const owner = expandedName(uri, local);
    const kind = firstFree(local, (each) => (owners.get(each) ?? owner) === owner);
    owners.set(kind, owner);
    return { ...particle, kind };
  };
  if (!WITH_KINDS.has(list.items)) WITH_KINDS.set(list.items, list.items.map(walk));
  return { ...list, items: WITH_KINDS.get(list.items)! };
}

class PropertyKeys {
  /** What each key holds. Elements that exclude each other share a key if they hold the same. */
  private readonly holders = new Map<string, unknown>();
  readonly taken: Set<string>;

  constructor(inherited: Iterable<string>) {
    this.taken = new Set(inherited);
  }

  claim(wish: string, taken = this.taken, holder: unknown = {}): string {
    const key = firstFree(
      wish,
      (each) => !taken.has(each) && (this.holders.get(each) ?? holder) === holder,
    );
    taken.add(key);
    this.holders.set(key, holder);
    return key;
  }

  list(particle: Particle, wish: string, taken = this.taken): Particle {
    const whole: GroupParticle =
      "group" in particle
        ? particle
        : { min: 1, max: 1, group: "sequence", items: [particle], documentation: "" };
    return { ...withKinds(whole), key: this.claim(wish, taken) };
  }

  /** `taken` has the keys of all that can occur together with the particle. */
  assign(particle: Particle, taken = this.taken): Particle {
    if ("leaf" in particle) {
      const { leaf } = particle;
      const key = isWildcard(leaf)
        ? this.claim("any", taken, "wildcard")
        : this.claim(leaf.name.local, taken, expandedName(leaf.name.uri, leaf.name.local));
      return { ...particle, key };
    }
    if (particle.head || (particle.max > 1 && leafParticles(particle).length > 1)) {
      return this.list(particle, particle.name ?? "items", taken);
    }
    if (particle.group !== "choice") {
      return { ...particle, items: particle.items.map((item) => this.assign(item, taken)) };
    }
    const added = new Set<string>();
    const items = particle.items.map((item) => {
      const own = new Set(taken);
      const branch = this.assign(item, own);
      for (const key of own) added.add(key);
      return branch;
    });
    for (const key of added) taken.add(key);
    return { ...particle, items };
  }
}

export class PropertyMapper {
  private readonly known = new Map<ComplexModel, Properties>();
  private readonly membersByHead = new Map<ElementModel, readonly Particle[]>();

  constructor(
    private readonly set: SchemaSet,
    private readonly substitutes: Substitutes,
  ) {}

  of(type: ComplexModel): Properties {
    if (!this.known.has(type)) this.known.set(type, this.map(type));
    return this.known.get(type)!;
  }

  /** The base, if the type keeps all of its properties as they are. */
  private keptBase({ base, derivation }: ComplexModel, body: Body): ComplexModel | undefined {
    if (base.kind !== "complex" || base.name === undefined) return undefined;
    const inherited = this.set.body(base);
    const keepsAttributes =
      inherited.attributes.every((attribute) => body.attributes.includes(attribute)) &&
      (body.anyAttribute !== undefined || inherited.anyAttribute === undefined);
    const keepsText = body.value === inherited.value && body.isMixed === inherited.isMixed;
    const keepsElements =
      derivation === "extension"
        ? !(body.isMixed && body.ownParticle)
        : body.particle === undefined && inherited.particle === undefined;
    return keepsAttributes && keepsText && keepsElements ? base : undefined;
  }

  private map(type: ComplexModel): Properties {
    const body = this.set.body(type);
    const base = this.keptBase(type, body);
    const inherited = base && this.set.body(base);
    const value = base ? undefined : body.value;
    const taken = [...(base ? this.of(base).keys : INHERITED_NAMES), ...(value ? ["value"] : [])];
    const particle = this.withSubstitutes(base ? body.ownParticle : body.particle);
    const isMixed = body.isMixed && body.value === undefined && base === undefined;

    let keys = new PropertyKeys(taken);
    let content = particle && !isMixed ? keys.assign(particle) : undefined;
    if (isMixed || (content && !slotsOf(content))) {
      // Only a list can say which order a choice between orders has taken.
      keys = new PropertyKeys(taken);
      const nothing: Particle = { min: 1, max: 1, group: "sequence", items: [], documentation: "" };
      content = keys.list(particle ?? nothing, isMixed ? "content" : "items");
    }
    const attributes = body.attributes
      .filter((attribute) => !inherited?.attributes.includes(attribute))
      .map((attribute) => ({ ...attribute, key: keys.claim(attribute.name.local) }));
    const wildcard = body.anyAttribute === inherited?.anyAttribute ? undefined : body.anyAttribute;
    const anyAttribute = wildcard && {
      ...wildcard,
      key: this.wildcardKey(base) ?? keys.claim("anyAttribute"),
    };
    const slots = (content ? slotsOf(content)! : []).map((slot) =>
      isMixed ? { ...slot, isArray: true } : slot,
    );
    return { base, value, content, slots, isMixed, attributes, anyAttribute, keys: keys.taken };
  }

  private wildcardKey(type: ComplexModel | undefined): string | undefined {
    return type && (this.of(type).anyAttribute?.key ?? this.wildcardKey(this.of(type).base));
  }

  /** Puts a choice among the members of each substitution group in the place of its head. */
  private withSubstitutes(particle: Particle | undefined): Particle | undefined {
    if (particle === undefined) return undefined;
    if ("group" in particle) {
      return simplified(
        particle,
        particle.items.map((item) => this.withSubstitutes(item)),
      );
    }
    const { leaf: head, min, max, documentation } = particle;
    if (isWildcard(head)) return particle;
    const members = this.substitutes.elementsFor(head);
    if (members.length === 1 && members[0] === head) return particle;
    if (members.length === 0 && min === 0) return undefined;
    const items =
      this.membersByHead.get(head) ??
      members.map((leaf) => ({ min: 1, max: 1, leaf, documentation: "" }));
    this.membersByHead.set(head, items);
    return { min, max, group: "choice", items, documentation, name: head.name.local, head };
  }
}
