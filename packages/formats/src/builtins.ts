import { abacTxtReader } from "./abac-txt/reader.js";
import { abacTxtWriter } from "./abac-txt/writer.js";
import type { Reader, Writer } from "./contracts.js";
import { aclCsvReader } from "./csv/acl-reader.js";
import { jsonReader } from "./json/reader.js";
import { jsonWriter } from "./json/writer.js";
import { oralReader, oralWriter } from "./oral.js";

export const builtinReaders: readonly Reader[] = [oralReader, abacTxtReader, jsonReader, aclCsvReader];

export const builtinWriters: readonly Writer[] = [oralWriter, abacTxtWriter, jsonWriter];
