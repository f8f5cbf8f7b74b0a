-- Every run of one to three characters in a name (n) or email (e), in hex so that it is one token.
CREATE VIRTUAL TABLE user_search USING fts5(grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
--> statement-breakpoint
CREATE TRIGGER user_search_insert AFTER INSERT ON users BEGIN
  INSERT INTO user_search (rowid, grams) SELECT new.seq, group_concat(gram, ' ') FROM (
    WITH RECURSIVE
      fields(tag, value) AS (VALUES ('n', new.username_key), ('e', coalesce(new.email_key, ''))),
      starts(tag, value, start) AS (
        SELECT tag, value, 1 FROM fields WHERE value <> ''
        UNION ALL SELECT tag, value, start + 1 FROM starts WHERE start < length(value)
      )
    SELECT tag || hex(substr(value, start, 1)) || ' ' || tag || hex(substr(value, start, 2)) || ' ' || tag || hex(substr(value, start, 3)) AS gram FROM starts
  );
END;
--> statement-breakpoint
CREATE TRIGGER user_search_update AFTER UPDATE OF username_key, email_key ON users BEGIN
  DELETE FROM user_search WHERE rowid = old.seq;
  INSERT INTO user_search (rowid, grams) SELECT new.seq, group_concat(gram, ' ') FROM (
    WITH RECURSIVE
      fields(tag, value) AS (VALUES ('n', new.username_key), ('e', coalesce(new.email_key, ''))),
      starts(tag, value, start) AS (
        SELECT tag, value, 1 FROM fields WHERE value <> ''
        UNION ALL SELECT tag, value, start + 1 FROM starts WHERE start < length(value)
      )
    SELECT tag || hex(substr(value, start, 1)) || ' ' || tag || hex(substr(value, start, 2)) || ' ' || tag || hex(substr(value, start, 3)) AS gram FROM starts
  );
END;
