// The results of 0.1.0 that were wrong. Each has the words that list it under "Upgrading from 0.1", and says which
// rows of the fixture it changes and to what: `now(pattern, source, before)` is undefined for any other row.
module.exports = [];
