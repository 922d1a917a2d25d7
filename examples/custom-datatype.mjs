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

/** Where SQL has no type for a network, it is one number: its first address, times 64, plus its prefix length. */
const packedInSql = (text, dialect) => {
  const parts = `replace(replace(${text}, '.', ','), '/', ',')`;
  const list = dialect === "mysql" ? `concat('[', ${parts}, ',32]')` : `'[' || ${parts} || ',32]'`;
  const weights = [2 ** 30, 2 ** 22, 2 ** 14, 2 ** 6, 1];
  return `(${weights.map((weight, at) => `json_extract(${list}, '$[${at}]') * ${weight}`).join(" + ")})`;
};

const address = {
  name: "Address",
  expected: "an address such as 10.1.2.3, or a network such as 10.1.0.0/16",
  parse(text) {
    if (!/^\d+(\.\d+){3}(\/([12]?\d|3[0-2]))?$/.test(text)) return undefined;
    const { bits, length } = split(text);
    return network(bits, length) === text.replace(/\/32$/, "") ? network(bits, length) : undefined;
  },
  translations: {
    cedar: { type: "ipaddr", value: (arg) => ({ __extn: { fn: "ip", arg } }) },
    zanzibar: {
      type: "list<int>",
      value(value) {
        const { bits, length } = split(value);
        return [bits, bits + 2 ** (32 - length) - 1];
      },
    },
    sql: {
      value: (text, dialect) =>
        dialect === "postgres" ? `CAST(${text} AS inet)` : packedInSql(text, dialect),
      constant: (value, dialect) =>
        dialect === "postgres" ? `inet '${value}'` : `${split(value).bits * 64 + split(value).length}`,
    },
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
  translations: {
    cedar: (left, right) => `${left}.isInRange(${right})`,
    zanzibar: (left, right) => `${left}[0] >= ${right}[0] && ${left}[1] <= ${right}[1]`,
    sql: (left, right, dialect) =>
      dialect === "postgres"
        ? `${left} <<= ${right}`
        : `${left} % 64 >= ${right} % 64 AND ${left} >> (38 - ${right} % 64) = ${right} >> (38 - ${right} % 64)`,
  },
};

export default { name: "network-addresses", datatypes: [address], operators: [within] };
