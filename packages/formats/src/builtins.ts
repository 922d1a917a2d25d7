import { abacReader } from "./abac/reader.js";
import { abacTxtReader } from "./abac-txt/reader.js";
import { abacTxtWriter } from "./abac-txt/writer.js";
import type { Reader, Writer } from "./contracts.js";
import { csvReader } from "./csv/reader.js";
import { databaseReader, schemaReader } from "./databases.js";
import { jsonReader } from "./json/reader.js";
import { jsonWriter } from "./json/writer.js";
import { oralReader, oralWriter } from "./oral.js";
import { jsonLinesReader, parquetReader } from "./records/reader.js";
import { xlsxReader } from "./xlsx/reader.js";

export const builtinReaders: readonly Reader[] = [
  oralReader,
  abacTxtReader,
  jsonReader,
  jsonLinesReader,
  parquetReader,
  csvReader,
  xlsxReader,
  abacReader,
  databaseReader,
  schemaReader,
];

export const builtinWriters: readonly Writer[] = [oralWriter, abacTxtWriter, jsonWriter];
