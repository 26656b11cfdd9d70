/** tools/csv-loader.cjs turns a table's file into its columns. */
declare module "*.csv" {
  // eslint-disable-next-line @typescript-eslint/consistent-type-imports -- An ambient module cannot import a relative path.
  const data: import("./columns").TableData;
  export default data;
}
