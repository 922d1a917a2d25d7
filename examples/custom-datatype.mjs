// IPv4 addresses and networks, with `within`: `subject.address within 10.1.0.0/16`.
const split = (text) => {
  const [dotted, length = 32] = text.split("/");
  return {
    bits: dotted.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0),
    length: Number(length),
  };
};

/** The network of this prefix length around an address, in its one spelling. */
const network = (bits, length) => {
  const first = bits - (bits % 2 ** (32 - length));
  const dotted = [24, 16, 8, 0].map((shift) => (first >>> shift) & 255).join(".");
  return length === 32 ? dotted : `${dotted}/${length}`;
};

const address = {
  name: "Address",
  expected: "an address such as 10.1.2.3, or a network such as 10.1.0.0/16",
  parse(text) {
    if (!/^\d+(\.\d+){3}(\/([12]?\d|3[0-2]))?$/.test(text)) return undefined;
    const { bits, length } = split(text);
    return network(bits, length) === text.replace(/\/32$/, "") ? network(bits, length) : undefined;
  },
};

const isAddress = (path) => path.type === "Address" && path.multiplicity !== "many";
const around = (value) => [8, 16, 24].map((length) => network(split(value).bits, length));

const within = {
  name: "within",
  holds(left, right) {
    const [inner, outer] = [split(left), split(right)];
    return inner.length >= outer.length && network(inner.bits, outer.length) === right;
  },
  condition: {
    accepts: isAddress,
    constant: "single",
    candidates: (values) => [...new Set(values.flatMap(around))],
  },
  constraint: { accepts: (left, right) => isAddress(left) && isAddress(right) },
};

export default { name: "network-addresses", datatypes: [address], operators: [within] };
