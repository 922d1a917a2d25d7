/// <reference path="./saxen.d.ts" />
import { TextDecoder } from "node:util";
import { InputError } from "@orebac/model";
import { Parser } from "saxen";
import type { Archive } from "./archive.js";

/** Values are as written: `decodeEntities` gives their text. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefixes, so transitional and strict workbooks look alike. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Both are far beyond what a spreadsheet writes, and bound what the parser holds. */
const MAX_DEPTH = 100;
const MAX_BYTES_BETWEEN_TAGS = 4_000_000;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Streams a part through the visitor. Any fault names the part. */
export async function visitXml(archive: Archive, path: string, visitor: XmlVisitor): Promise<void> {
  let depth = 0;
  let bytesSinceTag = 0;
  const fail = (error: Error): never => {
    throw error;
  };
  const parser = new Parser()
    .on("error", fail)
    .on("warn", fail)
    .on("openTag", (name, attributes) => {
      if (++depth > MAX_DEPTH) throw new Error("its elements are nested too deeply");
      bytesSinceTag = 0;
      visitor.open(localName(name), attributes);
    })
    .on("closeTag", (name) => {
      depth--;
      visitor.close?.(localName(name));
    })
    .on("text", (text) => visitor.text?.(decodeEntities(text)))
    .on("cdata", (text) => visitor.text?.(text));

  try {
    let decoder: TextDecoder | undefined;
    let rest = "";
    for await (const chunk of archive.read(path)) {
      if (bytesSinceTag > MAX_BYTES_BETWEEN_TAGS) throw new Error("it has a text longer than any cell's");
      bytesSinceTag += chunk.length;
      decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
      const xml = decoder.decode(chunk, { stream: true });
      // The parser misreads a tag that is cut after a ">" in an attribute, so it gets only whole ones.
      const cut = xml.lastIndexOf("<");
      if (cut < 0) rest += xml;
      else {
        parser.write(rest + xml.slice(0, cut));
        rest = xml.slice(cut);
      }
    }
    parser.write(rest).end();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new Error(`in ${path}, ${(error as Error).message}`);
  }
}

export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, code, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value?.toLowerCase() === "true";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}
