// The published types lack `useBigInt`, and need the browser's.
declare module "sql.js" {
  export interface Statement {
    step(): boolean;
    get(parameters: null, config: { useBigInt: boolean }): unknown[];
    getColumnNames(): string[];
    free(): void;
  }
  export interface Database {
    run(sql: string): void;
    prepare(sql: string): Statement;
    close(): void;
  }
  export default function initSqlJs(): Promise<{ Database: new (bytes?: Uint8Array) => Database }>;
}
