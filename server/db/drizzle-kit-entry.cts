// drizzle-kit wants each table as an export, and only CommonJS can export a computed set.
module.exports = require('./sqlite/schema.ts').sqliteTables;
