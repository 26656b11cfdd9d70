// A large JSON file that is seldom read ships deflated, since three bundles each hold a copy.
const { deflateRawSync } = require("node:zlib");

/**
 * @param {string} source
 * @returns {string}
 */
module.exports = (source) => `import { inflateSync, strFromU8 } from "fflate";
const packed = atob("${deflateRawSync(source, { level: 9 }).toString("base64")}");
const bytes = Uint8Array.from(packed, (character) => character.charCodeAt(0));
export default JSON.parse(strFromU8(inflateSync(bytes)));`;
