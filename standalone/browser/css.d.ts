/** Importing a style sheet adds it to the page. */
declare module "*.css";
