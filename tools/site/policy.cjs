// Where the pages may load from. Read by rspack.config.mjs and by the help pages.

/** @type {(china: boolean) => string} */
const officeJsUrl = (china) =>
  china
    ? "https://appsforoffice.cdn.partner.office365.cn/appsforoffice/lib/1/hosted/office.js"
    : "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/**
 * The content security policy of a page: its own site, and scripts from beside `officeJs`.
 * On a web host that it does not know, office.js waits for a frame from there to say it is trusted.
 * Fluent UI and Univer write their styles into the page. No script may be inline or evaluated.
 * @param {string} [officeJs]
 * @returns {string}
 */
function contentPolicy(officeJs) {
  const office = officeJs && new URL(officeJs).origin;
  return [
    "default-src 'self'",
    ...(office ? [`script-src 'self' ${office}`, `frame-src ${office}`] : ["script-src 'self'"]),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

module.exports = { contentPolicy, officeJsUrl };
