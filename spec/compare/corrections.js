/** The commit of the latest release. */
const RELEASE = "ee28bca";

/** Its results that have been corrected since. excuses.ts says what a row has, and how it is matched. */
const CORRECTIONS = [];

module.exports = { RELEASE, CORRECTIONS };
