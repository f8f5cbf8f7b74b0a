// drizzle-kit wants each table as an export, and only CommonJS can export a computed set.
// It picks out the tables of the dialect that it is generating for.
module.exports = {
  ...Object.values(require('./sqlite/schema.ts').sqliteTables).concat(
    Object.values(require('./postgres/schema.ts').postgresTables),
  ),
};
