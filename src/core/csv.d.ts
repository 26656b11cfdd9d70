/** tools/csv-loader.cjs turns a table's file into its columns. */
declare module "*.csv" {
  const data: Readonly<Record<string, string>>;
  export default data;
}
